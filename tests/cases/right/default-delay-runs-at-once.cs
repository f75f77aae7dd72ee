// A default delay makes the scheduler call the action on the spot.
// rule: none
// prints: 0 1 2
var scheduler = new Scheduler();
for (int i = 0; i < 3; i++)
    scheduler.Schedule(() => Console.WriteLine(i));
scheduler.Advance();

class Scheduler
{
    readonly PriorityQueue<Action, TimeSpan> due = new();
    public void Schedule(Action action, TimeSpan delay = default)
    {
        if (delay == TimeSpan.Zero) { action(); return; }
        due.Enqueue(action, delay);
    }
    public void Advance() { while (due.TryDequeue(out var a, out _)) a(); }
}
