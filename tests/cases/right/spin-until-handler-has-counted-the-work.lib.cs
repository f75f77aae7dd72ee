namespace Brokers;

public class Broker : IDisposable
{
    public event Action? Received;
    public void Send() => Received?.Invoke();
    public void Dispose() => Received = null;
}
