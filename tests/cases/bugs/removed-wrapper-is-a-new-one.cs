// Each call of the helper makes another wrapper, so the removal removes nothing.
// rule: CLO001
// variables: i
// prints: 2 2
Action? handlers = null;
for (var i = 0; i < 2; i++)
{
    Action show = () => Console.WriteLine(i);
    handlers += Guarded(show);
    handlers -= Guarded(show);
}
handlers?.Invoke();

static Action Guarded(Action action) => () => action();
