namespace ClosureCapture.Benchmarks.Scaling;

/// <summary>A program of any size that strains one part of the analysis. Each holds a real bug, so that the flow analysis runs.</summary>
internal sealed record Shape(string Name, int FullSize, Func<int, string> Write)
{
    public static ImmutableArray<Shape> All { get; } =
    [
        new("loops", 2000, Loops),
        new("closures", 2000, Closures),
        new("ring", 3000, Ring),
        new("nesting", 60, Nesting),
        new("expression", 3000, Expression),
        new("disposals", 3000, Disposals),
    ];

    private static string Loops(int size) => Program(Repeat(size, n => $$"""
        for (var i{{n}} = 0; i{{n}} < count; i{{n}}++) { kept.Add(() => i{{n}}); }
        """));

    // All the locals are alive at once, which makes the state as large as it can be.
    private static string Closures(int size) => Program($$"""
        for (var i = 0; i < count; i++)
        {
            {{Repeat(size, n => $"Func<int> f{n} = () => i + {n};")}}
            {{Repeat(size, n => $"kept.Add(f{n});")}}
        }
        """);

    // Only the last helper keeps the closure, so the answer lies all the way round.
    private static string Ring(int size) => Program(
        "for (var i = 0; i < count; i++) { Helper0(() => i, count); }",
        Repeat(size, n => $$"""
            static void Helper{{n}}(Func<int> f, int depth)
            {
                if (depth == 0) { return; }
                {{(n == size - 1 ? "kept.Add(f);" : "")}}
                Helper{{(n + 1) % size}}(f, depth - 1);
                Helper{{(n + 1) % size}}(f, depth - 1);
            }
            """));

    private static string Nesting(int size) => Program(
        Repeat(size, n => $"for (var i{n} = 0; i{n} < count; i{n}++) {{ try {{ kept.Add(() => i{n});")
        + Repeat(size, _ => "} finally { Console.WriteLine(count); } }"));

    private static string Expression(int size) => Program($$"""
        for (var i = 0; i < count; i++) { kept.Add(() => {{string.Join(" + ", Enumerable.Repeat("i", size))}}); }
        """);

    // Only the last disposal is final.
    private static string Disposals(int size) => Program($$"""
        var reader = new StringReader("");
        kept.Add(() => reader.Read());
        {{Repeat(size, n => $"if (count == {n}) {{ reader.Dispose(); reader = new StringReader(\"\"); }}")}}
        reader.Dispose();
        """);

    private static string Program(string body, string helpers = "") => $$"""
        static class Shape
        {
            static readonly List<Func<int>> kept = new();

            public static int Run(int count)
            {
                {{body}}
                return kept.Sum(f => f());
            }

            {{helpers}}
        }
        """;

    private static string Repeat(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));
}
