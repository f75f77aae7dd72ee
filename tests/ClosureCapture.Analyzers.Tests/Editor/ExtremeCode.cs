using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Editor;

/// <summary>Programs that are too large to write out as cases.</summary>
internal static class ExtremeCode
{
    /// <param name="loopBody">Statements in a loop over <c>i</c>, in a class with a list <c>kept</c>.</param>
    public static async Task Expect(string[] ids, string loopBody, string members = "")
    {
        var source = $$"""
            new Extreme().Run(0);

            class Extreme
            {
                readonly List<Func<int>> kept = [];

                public void Run(int count) { for (var i = 0; i < count; i++) { {{loopBody}} } }

                {{members}}
            }
            """;

        var found = await Compiler.Compile(source).AnalyzeAsync();

        Assert.Equal(ids, found.Select(diagnostic => diagnostic.Id));
    }

    public static string Repeat(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));
}
