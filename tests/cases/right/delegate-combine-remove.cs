// Delegate.Combine and Delegate.Remove add and drop the handler in one iteration.
// rule: none
// prints: 0 1 2 True
Action? changed = null;
for (int i = 0; i < 3; i++)
{
    Action handler = () => Console.WriteLine(i);
    changed = (Action?)Delegate.Combine(changed, handler);
    changed?.Invoke();
    changed = (Action?)Delegate.Remove(changed, handler);
}
changed?.Invoke();
Console.WriteLine(changed is null);
