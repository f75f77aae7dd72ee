// The handler's holder is disposed just before the buffer, so nothing that a deep helper does with the holder can matter.
// rule: none
// prints: 1
Fetch();

static void Fetch()
{
    using (var buffer = new MemoryStream())
    using (var line = new Line())
    {
        line.Received += value => buffer.WriteByte(value);
        Protocol.Download(line);
        Console.WriteLine(buffer.Length);
    }
}

static class Protocol
{
    public static void Download(Line line) => Confirm(line);
    private static void Confirm(Line line) => Reply(line);
    private static void Reply(Line line) => line.Send();
}

sealed class Line : IDisposable
{
    public event Action<byte>? Received;
    public void Send() => Split();
    public void Dispose() { }
    private void Split() => Frame();
    private void Frame() => Echo();
    private void Echo() => Received?.Invoke(7);
}
