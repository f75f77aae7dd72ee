public sealed class Shelf
{
    public static Shelf? Open() => new();

    public IEnumerable<int> Matching(Func<int, bool> test) => new[] { 1, 2 }.Where(test);
}
