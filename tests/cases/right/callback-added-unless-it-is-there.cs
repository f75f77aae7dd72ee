// The list gets the callback once, since the delegates of all iterations are equal.
// rule: none
// prints: 1 2
var listeners = new List<Action>();
for (var level = 1; level <= 2; level++)
{
    Action show = () => Console.WriteLine(level);
    if (!listeners.Contains(show)) listeners.Add(show);
    foreach (var listener in listeners) listener();
}
