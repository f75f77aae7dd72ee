// The second pass disposes the log that the first pass's handler still writes to.
// rule: CLO005
// only-suggests: the event may not be raised again
// variables: log
// prints: ObjectDisposedException
Import(2);
try { Alerts.Raise(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

static void Import(int passes)
{
    var log = new StringWriter();
    for (var pass = 0; pass < passes; pass++)
    {
        Alerts.Raise();
        if (pass > 0) log.Dispose();
        else Alerts.Raised += () => log.Write("a");
    }
}

static class Alerts
{
    public static event Action? Raised;
    public static void Raise() => Raised?.Invoke();
}
