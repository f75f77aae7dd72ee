namespace Lines;

public static class Exchange
{
    internal static readonly SemaphoreSlim Ended = new(0);
    public static void HangUp(int number) => Ended.Release();
}

public class Line : IDisposable
{
    private bool disposed;
    public int Number => disposed ? throw new ObjectDisposedException("line") : 7;
    public void Listen() => Exchange.Ended.Wait();
    public void Dispose() => disposed = true;
}
