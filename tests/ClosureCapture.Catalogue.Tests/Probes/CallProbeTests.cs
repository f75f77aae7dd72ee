using System.Runtime.Loader;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Benchmarks.Libraries;
using ClosureCapture.Catalogue.Tests.Known;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Api = ClosureCapture.Analyzers.Callees.Catalogued.Catalogue;

namespace ClosureCapture.Catalogue.Tests.Probes;

/// <summary>Runs each line of probes.txt against the real library, and compares when its lambda ran with the entry, or else with what the bodies say.</summary>
public class CallProbeTests
{
    private const Effect Late = Effect.Defers | Effect.Starts | Effect.Prepares | Effect.Stores | Effect.Escapes;

    static CallProbeTests() => AssemblyLoadContext.Default.Resolving += (context, name) =>
        RealLibraries.Files.FirstOrDefault(file => Path.GetFileNameWithoutExtension(file) == name.Name) is { } path ? context.LoadFromAssemblyPath(path) : null;

    [Theory]
    [MemberData(nameof(SampleLines.Read), "probes.txt", MemberType = typeof(SampleLines))]
    public async Task A_lambda_outlives_the_call_exactly_if_its_entry_says_so(string probe, string usings)
    {
        var tree = Compiler.Parse(Program(usings, probe.Split("|>")));
        var compilation = RealLibraries.Compilation.AddSyntaxTrees(tree, Compiler.Parse(Compiler.ImplicitUsings));

        var observed = await Execution.RunAsync(compilation);

        var effect = EffectOnProbe(compilation.GetSemanticModel(tree));
        Assert.True(effect is { } known && (known & (Late | Effect.Runs | Effect.Begins)) != 0, $"The entry is '{effect}'.");
        Assert.False((effect & Late) != 0 && probe.Contains("HitAsync", StringComparison.Ordinal), "HitAsync is late whenever the lambda runs.");
        Assert.Equal((effect & Late) != 0 ? "late" : "on time", observed);
    }

    // On another thread, Hit holds back until the call returns. If the call is waiting for Hit instead, the timeout ends the standoff.
    private static string Program(string usings, string[] parts) => $$"""
        {{usings}}
        var returned = new ManualResetEventSlim();
        var hit = new TaskCompletionSource<bool>();
        var caller = Thread.CurrentThread;
        {{parts[0]}};
        returned.Set();
        {{parts.ElementAtOrDefault(1)}};
        Console.Write(!hit.Task.Wait(30_000) ? "never" : hit.Task.Result ? "late" : "on time");

        bool Hit()
        {
            hit.TrySetResult(returned.Wait(Thread.CurrentThread == caller ? 0 : 3_000));
            return true;
        }

        Task HitAsync() => Task.Run(Hit);
        """;

    private static Effect? EffectOnProbe(SemanticModel model)
    {
        var lambda = model.SyntaxTree.GetRoot().DescendantNodes().OfType<LambdaExpressionSyntax>()
            .Last(candidate => candidate.Body.ToString().Contains("Hit", StringComparison.Ordinal));
        var operation = model.GetOperation(lambda);
        while (operation is not (null or IArgumentOperation))
        {
            operation = operation.Parent;
        }

        var parameter = Assert.IsAssignableFrom<IArgumentOperation>(operation).Parameter!;
        return Api.Find((IMethodSymbol)parameter.ContainingSymbol, parameter)
            ?? BodyOracle.FateOf(new BodyOracle(model.Compilation, Analysis.Options(null)).Ask(parameter)) switch
            {
                Fate.RunAtOnce => Effect.Runs,
                Fate.Started => Effect.Starts,
                Fate.Kept => Effect.Stores,
                _ => null,
            };
    }
}
