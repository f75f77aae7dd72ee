// The helper is told that the writer is not its own.
// rule: none
// prints: hello
var writer = new StringWriter();
Action greet = () => writer.Write("hello");
Cleanup.Release(writer, owns: false);
greet();
Console.WriteLine(writer);

public static class Cleanup
{
    public static void Release(IDisposable resource, bool owns)
    {
        if (owns) resource.Dispose();
    }
}
