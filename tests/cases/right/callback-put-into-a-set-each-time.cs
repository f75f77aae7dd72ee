// A set keeps one of the equal delegates.
// rule: none
// prints: 1 2
var listeners = new HashSet<Action>();
for (var level = 1; level <= 2; level++)
{
    listeners.Add(() => Console.WriteLine(level));
    foreach (var listener in listeners) listener();
}
