// The helper disposes the stream only if it cannot prepare it.
// rule: none
// prints: 7
var stream = new MemoryStream([7]);
Func<int> first = () => stream.ReadByte();
Streams.Rewind(stream);
Console.WriteLine(first());

public static class Streams
{
    public static void Rewind(Stream stream)
    {
        try { stream.Position = 0; }
        catch { stream.Dispose(); throw; }
    }
}
