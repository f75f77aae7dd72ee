// Disposing the session disposes the writer that the closure has taken from it.
// rule: CLO005
// variables: output
// prints: ObjectDisposedException
Action greet;
using (var session = new Session())
{
    var output = session.Output;
    greet = () => output.Write("hello");
}
try { greet(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

public sealed class Session : IDisposable
{
    public TextWriter Output { get; } = new StringWriter();
    public void Dispose() => Output.Dispose();
}
