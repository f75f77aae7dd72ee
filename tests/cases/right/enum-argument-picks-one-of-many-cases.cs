// Only the deferred modes store the work, and the loop asks for another.
// rule: none
// prints: 0 0 1 1
var dispatcher = new Dispatcher();
for (var i = 0; i < 2; i++)
{
    dispatcher.Send(() => Console.WriteLine(i), Mode.Twice);
}

dispatcher.Flush();

enum Mode { Idle, Inline, Twice, Urgent }

class Dispatcher
{
    private readonly List<Action> pending = [];

    public void Send(Action work, Mode mode)
    {
        if (pending.Count > 100) Console.WriteLine("busy");
        switch (mode)
        {
            case Mode.Idle: pending.Add(work); break;
            case Mode.Inline: work(); break;
            case Mode.Twice: work(); work(); break;
            case Mode.Urgent: pending.Insert(0, work); break;
        }
    }

    public void Flush() => pending.ForEach(work => work());
}
