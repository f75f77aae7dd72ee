namespace Pumps;

public class Pump : IDisposable
{
    public Task Draining { get; private set; } = Task.CompletedTask;
    public Task ScheduleTask(Func<Task> work) => Draining = Draining.ContinueWith(_ => work()).Unwrap();
    public void Dispose() { }
}
