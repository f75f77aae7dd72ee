// The guard is named like a throw helper, but returns.
// rule: CLO001
// variables: i
// prints: 2 2
// fixed: 0 1
var actions = new List<Action>();
for (var i = 0; i < 2; i++)
{
    actions.Add(() => Console.WriteLine(i));
    Guard.ThrowIfNegative(i);
}

actions.ForEach(action => action());

static class Guard
{
    public static void ThrowIfNegative(int value)
    {
        if (value < 0) throw new ArgumentOutOfRangeException(nameof(value));
    }
}
