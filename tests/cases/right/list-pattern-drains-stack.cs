// Each iteration drains the shared list with a list pattern until it is empty.
// rule: none
// prints: close0 open0 close1 open1
List<Action> steps = [];
for (int i = 0; i < 2; i++)
{
    steps.Add(() => Console.WriteLine($"open{i}"));
    steps.Add(() => Console.WriteLine($"close{i}"));
    while (steps is [.., var last])
    {
        steps.RemoveAt(steps.Count - 1);
        last();
    }
}
