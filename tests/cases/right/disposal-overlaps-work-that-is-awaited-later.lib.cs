namespace Services;

public class Service : IAsyncDisposable
{
    private readonly TaskCompletionSource idle = new();
    public Action? OnServe { get; set; }
    public void Serve() { OnServe?.Invoke(); Console.WriteLine("served"); idle.SetResult(); }
    public ValueTask DisposeAsync() => new(idle.Task);
}
