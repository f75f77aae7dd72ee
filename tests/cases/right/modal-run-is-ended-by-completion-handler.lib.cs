namespace Dialogs;

public class Dialog : IDisposable
{
    internal readonly TaskCompletionSource Stopped = new();
    public bool IsShown => !Stopped.Task.IsCompleted;
    public void RequestStop() => Stopped.SetResult();
    public void Dispose() { }
}

public static class Screen
{
    public static void Run(Dialog dialog) => dialog.Stopped.Task.Wait();
}
