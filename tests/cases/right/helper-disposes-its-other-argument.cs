// The helper copies into the stream, and disposes only the source.
// rule: none
// prints: 2
var target = new MemoryStream();
Func<long> size = () => target.Length;
Streams.Drain(new MemoryStream([1, 2]), target);
Console.WriteLine(size());

public static class Streams
{
    public static void Drain(Stream source, Stream target)
    {
        using (source) source.CopyTo(target);
    }
}
