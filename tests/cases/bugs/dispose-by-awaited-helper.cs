// The awaited helper flushes the stream and disposes it.
// rule: CLO005
// variables: stream
// prints: ObjectDisposedException
var stream = new MemoryStream();
Action append = () => stream.WriteByte(1);
await Cleanup.FinishAsync(stream);
try { append(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

public static class Cleanup
{
    public static async Task FinishAsync(Stream output)
    {
        await output.FlushAsync();
        await output.DisposeAsync();
    }
}
