namespace ClosureCapture.Benchmarks.Fixes;

/// <summary>Files with many findings.</summary>
internal static class Loops
{
    private const string Loop = "        for (var i = 0; i < 3; i++)\n        {\n            actions.Add(() => Console.WriteLine(i));\n        }\n";

    public static string InManyMethods(int count) => Class(Enumerable.Range(0, count).Select(number => Method(number, Loop)));

    /// <summary>These closures also read an object.</summary>
    public static string WithObjects(int count) =>
        InManyMethods(count).Replace("actions)", "actions, TextWriter log)", StringComparison.Ordinal)
            .Replace("Console.", "log.", StringComparison.Ordinal);

    /// <summary>These read a second late variable, about which the fixes have to ask the analyzer.</summary>
    public static string WithTwoCounters(int count) =>
        InManyMethods(count).Replace("var i = 0; i < 3; i++", "int i = 0, j = 0; i < 3; i++, j++", StringComparison.Ordinal)
            .Replace("(i)", "(i + j)", StringComparison.Ordinal);

    public static string InOneMethod(int count) => Class([Method(0, string.Concat(Enumerable.Repeat(Loop, count)))]);

    public static string AsOneLoop(int count)
    {
        var closures = Enumerable.Range(0, count).Select(number => $"            actions.Add(() => Console.WriteLine(i + {number}));\n");
        return Class([Method(0, $"        for (var i = 0; i < 3; i++)\n        {{\n{string.Concat(closures)}        }}\n")]);
    }

    private static string Method(int number, string body) => $"    public static void Fill{number}(List<Action> actions)\n    {{\n{body}    }}\n";

    private static string Class(IEnumerable<string> methods) => $"public static class Menus\n{{\n{string.Join("\n", methods)}}}\n";
}
