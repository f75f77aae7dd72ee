// The dispatcher stores work only in deferred mode, and the loop always asks for inline mode.
// rule: none
// prints: 0 1 2
var dispatcher = new Dispatcher();
for (int i = 0; i < 3; i++)
    dispatcher.Send(() => Console.WriteLine(i), Mode.Inline);
dispatcher.Flush();
enum Mode { Inline, Deferred }
class Dispatcher
{
    readonly List<Action> pending = [];
    public void Send(Action work, Mode mode)
    {
        switch (mode)
        {
            case Mode.Inline: work(); break;
            case Mode.Deferred: pending.Add(work); break;
            default: throw new ArgumentOutOfRangeException(nameof(mode));
        }
    }
    public void Flush() { foreach (var work in pending) work(); }
}
