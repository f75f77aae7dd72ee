// The handlers are meant to use whichever session is current.
// rule: none
// known-false-alarm: CLO001 session: a shared object that is refreshed looks like one that is replaced for the next items
// prints: 2 2
var session = new Session(0);
var handlers = new List<Action>();
foreach (var topic in new[] { "a", "b" })
{
    if (session.IsStale) session = new Session(session.Id + 1);
    handlers.Add(() => Console.WriteLine(session.Id));
}
handlers.ForEach(handle => handle());
record Session(int Id) { public bool IsStale => Id < 2; }
