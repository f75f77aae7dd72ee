// The element that TryGetProperty hands out ends with its document.
// rule: CLO005
// variables: name
// prints: ObjectDisposedException
Func<string?> read;
using (var document = System.Text.Json.JsonDocument.Parse("""{"a":"x"}"""))
{
    document.RootElement.TryGetProperty("a", out var name);
    read = () => name.GetString();
}
try { read(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }
