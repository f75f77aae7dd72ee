// The helper disposes whatever can be disposed.
// rule: CLO005
// variables: reader
// prints: ObjectDisposedException
var reader = new StringReader("a");
Func<int> next = () => reader.Read();
Cleanup.Release(reader);
try { next(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

public static class Cleanup
{
    public static void Release(object resource)
    {
        if (resource is IDisposable disposable) disposable.Dispose();
    }
}
