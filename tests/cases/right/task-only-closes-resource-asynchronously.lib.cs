namespace Slots;

public class Slot : IDisposable
{
    private static readonly SemaphoreSlim Free = new(1);
    private int closed;
    public static async Task<Slot> TakeAsync() { await Free.WaitAsync(); return new(); }
    public Task CloseAsync() { Dispose(); return Task.CompletedTask; }
    public void Dispose() { if (Interlocked.Exchange(ref closed, 1) == 0) Free.Release(); }
}
