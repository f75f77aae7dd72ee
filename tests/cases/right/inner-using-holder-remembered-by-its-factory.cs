// The handler's holder is disposed, and so cut off from its source, just before the buffer. Its factory merely remembers it.
// rule: none
// prints: 1
var connection = new Connection();
Fetch(connection);
connection.Deliver();

static void Fetch(Connection connection)
{
    using (var buffer = new MemoryStream())
    using (var line = connection.OpenLine())
    {
        line.Received += value => buffer.WriteByte(value);
        line.Request();
        Console.WriteLine(buffer.Length);
    }
}

sealed class Connection
{
    public event Action<byte>? Arrived;
    public Line? Last { get; private set; }
    public Line OpenLine() => Last = new(this);
    public void Deliver() => Arrived?.Invoke(7);
}

sealed class Line : IDisposable
{
    private readonly Connection connection;
    public Line(Connection connection) { this.connection = connection; connection.Arrived += Forward; }
    public event Action<byte>? Received;
    public void Request() => connection.Deliver();
    public void Dispose() => connection.Arrived -= Forward;
    private void Forward(byte value) => Received?.Invoke(value);
}
