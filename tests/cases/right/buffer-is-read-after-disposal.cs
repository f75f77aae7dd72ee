// A memory stream and a string writer hand out their contents after they are disposed.
// rule: none
// prints: 1 a
Func<int> size;
Func<string> text;
using (var bytes = new MemoryStream())
using (var writer = new StringWriter())
{
    bytes.WriteByte(7);
    writer.Write("a");
    size = () => bytes.ToArray().Length;
    text = () => writer.ToString();
}
Console.WriteLine($"{size()} {text()}");
