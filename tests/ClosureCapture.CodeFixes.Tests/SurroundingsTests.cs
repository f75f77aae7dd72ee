namespace ClosureCapture.CodeFixes.Tests;

/// <summary>A closure that moves stays under whatever silences other analyzers for it, since no check of ours would hear them.</summary>
public class SurroundingsTests
{
    private const string Suppress = "[System.Diagnostics.CodeAnalysis.SuppressMessage(\"Security\", \"CA5394\")]";
    private const string Loop = "for (var i = 0; i < 2; i++) { actions.Add(() => Console.WriteLine(random.Next(i))); }";

    [Theory]
    [InlineData($"void Fill() {{\n#pragma warning disable CA5394\n/*from*/ {Loop} /*to*/\n#pragma warning restore CA5394\nreturn; }}")]
    [InlineData($"{Suppress} void Fill() {{ /*from*/ {Loop} return; /*to*/ }}")]
    [InlineData($"int Size {{ {Suppress} set {{ /*from*/ {Loop} return; /*to*/ }} }}")]
    [InlineData($"void Fill() {{ Add(); {Suppress} void Add() {{ /*from*/ {Loop} return; /*to*/ }} }}")]
    public async Task A_factory_stays_under_a_suppression(string member)
    {
        var document = Projects.Open($"class Page {{ static void Main() {{ }} List<Action> actions = []; Random random = new();\n{member} }}");

        var source = await (await document.FixAllAsync(Keys.Factory)).SourceAsync();

        Assert.Matches(@"(?s)/\*from\*/.*Action CreateWriteLineAction\(int i\).*/\*to\*/", source);
    }
}
