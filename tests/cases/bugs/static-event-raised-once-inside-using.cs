// The handler has had a run inside the using, but it stays on the event for the next.
// rule: CLO005
// only-suggests: the event may not be raised again
// variables: log
// prints: ObjectDisposedException
Import();
try { Alerts.Raise("late"); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

static void Import()
{
    using var log = new StringWriter();
    Alerts.Raised += message => log.WriteLine(message);
    Alerts.Raise("first");
}

static class Alerts
{
    public static event Action<string>? Raised;
    public static void Raise(string message) => Raised?.Invoke(message);
}
