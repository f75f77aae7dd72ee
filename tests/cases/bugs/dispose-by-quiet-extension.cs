// An extension method disposes the writer if there is one, and swallows what that throws.
// rule: CLO005
// variables: writer
// prints: ObjectDisposedException
var writer = new StringWriter();
Action greet = () => writer.Write("hello");
writer.CloseQuietly();
try { greet(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

public static class Cleanup
{
    public static void CloseQuietly(this IDisposable? resource)
    {
        try { resource?.Dispose(); }
        catch (IOException) { }
    }
}
