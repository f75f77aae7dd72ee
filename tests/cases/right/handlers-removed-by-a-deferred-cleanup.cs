// A later using runs the closures that unsubscribe, before the writer is disposed.
// rule: none
// prints: aa
// may-suggest: when the closure that unsubscribes runs is not followed
var client = new Client();
Console.WriteLine(Capture(client));
client.Send("b");

static string Capture(Client client)
{
    using var text = new StringWriter();
    void Named(string chunk) => text.Write(chunk);
    Action<string> held = chunk => text.Write(chunk);
    using var cleanup = new Cleanup();
    client.Received += Named;
    client.Received += held;
    cleanup.Defer(() => { client.Received -= Named; client.Received -= held; });
    client.Send("a");
    return text.ToString();
}

class Client
{
    public event Action<string>? Received;
    public void Send(string chunk) => Received?.Invoke(chunk);
}

class Cleanup : IDisposable
{
    private Action? undo;
    public void Defer(Action step) => undo += step;
    public void Dispose() => undo?.Invoke();
}
