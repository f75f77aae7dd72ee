// The dispatcher stores work in deferred mode, which the loop asks for.
// rule: CLO001
// variables: i
// prints: 3 3 3
// fixed: 0 1 2
var dispatcher = new Dispatcher();
for (int i = 0; i < 3; i++)
    dispatcher.Send(() => Console.WriteLine(i), Mode.Deferred);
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
