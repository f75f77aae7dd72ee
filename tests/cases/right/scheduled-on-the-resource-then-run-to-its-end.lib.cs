namespace Engines;

public class Scene : IDisposable
{
    internal readonly Queue<Action> Pending = new();
    private bool disposed;
    public Ticket Schedule(Action action) { Pending.Enqueue(action); return new(); }
    public void Step() => Console.WriteLine(disposed ? "late" : "step");
    public void Dispose() { disposed = true; Pending.Clear(); }
}

public class Ticket;

public class Runner : IDisposable
{
    private bool exit;
    public void Run(Scene scene) { while (!exit) scene.Pending.Dequeue()(); }
    public void Exit() => exit = true;
    public void Dispose() { }
}
