// The next step is begun by the callback of the one before, which has read the index by then.
// rule: none
// prints: 1 2
var completions = new Queue<Action>();
var index = 0;
Next();
while (completions.TryDequeue(out var complete)) complete();

void Next()
{
    if (++index > 2) return;
    completions.Enqueue(() =>
    {
        Console.WriteLine(index);
        Step();
    });
}

void Step() => Next();
