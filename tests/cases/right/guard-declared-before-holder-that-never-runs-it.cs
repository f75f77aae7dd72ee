// The source is disposed right after the writer, and raises nothing as it ends.
// rule: none
// prints: line
Export();

static void Export()
{
    using var source = new Source();
    using var writer = new StringWriter();
    source.Printed += text => writer.Write(text);
    source.Print();
    Console.WriteLine(writer);
}

public class Source : IDisposable
{
    public event Action<string>? Printed;
    public void Print() => Printed?.Invoke("line");
    public void Dispose() { }
}
