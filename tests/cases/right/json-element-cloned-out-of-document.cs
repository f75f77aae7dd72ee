// A clone and a string do not need the document.
// rule: none
// prints: x1
Console.WriteLine(Describe()());

static Func<string> Describe()
{
    using var document = System.Text.Json.JsonDocument.Parse("""{"a":1,"b":"x"}""");
    var root = document.RootElement.Clone();
    var name = document.RootElement.GetProperty("b").GetString();
    return () => name + root.GetProperty("a").GetInt32();
}
