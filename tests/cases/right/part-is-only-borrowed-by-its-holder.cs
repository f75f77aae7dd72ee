// The session only borrows the writer, which outlives it.
// rule: none
// prints: hello
Action greet;
var shared = new StringWriter();
using (var session = new Session(shared))
{
    var output = session.Output;
    greet = () => output.Write("hello");
}
greet();
Console.WriteLine(shared);

public sealed class Session(TextWriter output) : IDisposable
{
    public TextWriter Output { get; } = output;
    public void Dispose() => Output.Flush();
}
