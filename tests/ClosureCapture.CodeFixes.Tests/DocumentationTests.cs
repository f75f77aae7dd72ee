using System.Text.RegularExpressions;

namespace ClosureCapture.CodeFixes.Tests;

public partial class DocumentationTests
{
    private const string Prelude =
        "var actions = new List<Action>();\nvar token = new CancellationTokenSource().Token;\nstatic void Use(int value) { }\n";

    [Fact]
    public async Task Each_example_shows_what_the_fix_writes()
    {
        string[] keys = [Keys.Copy, Keys.Copy, Keys.Factory, Keys.Static];
        var examples = BeforeAndAfter().Matches(await File.ReadAllTextAsync(Repository.PathTo("docs", "fixes.md")));

        Assert.Equal(keys.Length, examples.Count);
        foreach (var (example, key) in examples.Zip(keys))
        {
            var result = await Projects.Open(Prelude + example.Groups["before"].Value).FixAllAsync(key);
            Assert.Equal(Prelude + example.Groups["after"].Value, await result.SourceAsync());
        }
    }

    [GeneratedRegex("```csharp\n(?<before>[^`]+)```\n\nbecomes\n\n```csharp\n(?<after>[^`]+)```")]
    private static partial Regex BeforeAndAfter();
}
