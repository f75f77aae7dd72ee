// A delegate is added with + and taken out with - in one iteration.
// rule: none
// prints: 0 1 2 True
Action? changed = null;
for (int i = 0; i < 3; i++)
{
    Action handler = () => Console.WriteLine(i);
    changed = changed + handler;
    changed?.Invoke();
    changed = changed - handler;
}
changed?.Invoke();
Console.WriteLine(changed is null);
