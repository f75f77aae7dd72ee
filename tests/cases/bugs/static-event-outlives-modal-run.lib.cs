namespace Trays;

public class Instance
{
    public static Instance Current { get; } = new();
    public event Action? Activated;
    public void Activate() => Activated?.Invoke();
}

public class Tray : IDisposable
{
    private bool disposed;
    public void Run() { }
    public void Show() => Console.WriteLine(disposed ? "late" : "shown");
    public void Dispose() => disposed = true;
}
