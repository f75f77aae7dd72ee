// Compiled with the generated programs, so the analyzer can read these bodies.
public static class Helpers
{
    private static readonly List<object> Escaped = [];

    public static void Bump(ref int value) => value++;

    public static void Repeat(Action<int> body)
    {
        while (Probe.More())
        {
            body(Probe.Next());
        }
    }

    public static async Task Repeat(Func<int, Task> body)
    {
        while (Probe.More())
        {
            await body(Probe.Next());
        }
    }

    public static T Pass<T>(T value) => value;

    public static Action Wrap(Action inner) => () => inner();

    public static Action WrapDeep(Action inner, int depth) => depth == 0 ? inner : WrapDeep(Wrap(inner), depth - 1);

    public static Action RunNow(Action work)
    {
        work();
        return () => { };
    }

    public static IEnumerable<int> Lazily(Action work)
    {
        work();
        yield return 0;
    }

    public static async Task Later(Action work)
    {
        await Task.Yield();
        work();
    }

    public static async Task AtOnce(Action work)
    {
        work();
        await Task.Yield();
    }

    public static Thread Started(Action work)
    {
        var thread = new Thread(() => work());
        thread.Start();
        return thread;
    }

    public static void Finish(Task task) => task.Wait();

    public static void Put<T>(List<T> list, T item) => list.Add(item);

    public static void Keep(object value) => Escaped.Add(value);

    public static void RunEscaped()
    {
        foreach (var value in Escaped)
        {
            (value as Action)?.Invoke();
            (value as Job)?.Run();
            _ = (value as IEnumerable<int>)?.ToList();
            _ = (value as Lazy<int>)?.Value;
        }

        Escaped.Clear();
    }
}

public struct Cell
{
    public int Value;
}

public sealed class Job(Action work)
{
    public void Run() => work();
}

public sealed class Bell
{
    public event Action? Rung;

    public void Ring() => Rung?.Invoke();
}

public sealed class Shelf<T>
{
    public List<T> Items { get; } = [];

    public void Store(T item) => Items.Add(item);
}
