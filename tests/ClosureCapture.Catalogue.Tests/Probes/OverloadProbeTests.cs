using System.Reflection;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Catalogue.Tests.Known;
using Microsoft.Extensions.DependencyInjection;
using Api = ClosureCapture.Analyzers.Callees.Catalogued.Catalogue;

namespace ClosureCapture.Catalogue.Tests.Probes;

/// <summary>Calls every overload of a family with made-up arguments, and compares what happens to each delegate with its entry.</summary>
public class OverloadProbeTests
{
    private static readonly Assembly[] Framework =
        [.. new[] { typeof(object), typeof(IServiceCollection) }
            .SelectMany(type => Directory.GetFiles(Path.GetDirectoryName(type.Assembly.Location)!, "*.dll"))
            .Select(Path.GetFileNameWithoutExtension)
            .Where(name => !name!.Contains(".Native", StringComparison.Ordinal) && name.Split('.')[0] is "System" or "Microsoft")
            .Select(name => Assembly.Load(name!))];

    // Made from the assemblies that run, so that a method's token finds its symbol.
    private static readonly CSharpCompilation Symbols = CSharpCompilation.Create("Probes", [], Framework.Select(assembly => MetadataReference.CreateFromFile(assembly.Location)));

    [Theory]
    [InlineData("System.Linq", "Enumerable", 120)]
    [InlineData("System.Linq", "Queryable", 100)]
    [InlineData("System.Linq", "ParallelEnumerable", 100)]
    [InlineData("System.Linq", "AsyncEnumerable", 80)]
    [InlineData("System.Linq", "ImmutableArrayExtensions", 15)]
    [InlineData("System.Collections.Immutable", "Immutable", 15)]
    [InlineData("System", "Array", 12)]
    [InlineData("Microsoft.Extensions.DependencyInjection", "", 100)]
    public void A_delegate_runs_during_the_call_exactly_if_its_entry_says_so(string space, string typePrefix, int atLeast)
    {
        var observations = Framework.SelectMany(assembly => assembly.GetExportedTypes())
            .Where(type => type.Namespace == space && !type.IsGenericType && type.Name.StartsWith(typePrefix, StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .SelectMany(Observe)
            .ToList();

        Findings.AssertNone(observations.Where(seen => seen.Ran != (seen.Effect == Effect.Runs)).Select(seen => seen.ToString()));
        Assert.True(observations.Count >= atLeast, $"Only {observations.Count} delegates were probed.");
    }

    private static IEnumerable<Observation> Observe(MethodInfo method)
    {
        var symbol = Symbols.GetTypeByMetadataName(method.DeclaringType!.FullName!)?.GetMembers(method.Name).OfType<IMethodSymbol>()
            .Single(candidate => candidate.MetadataToken == method.MetadataToken);

        // What is started may or may not have run by the time that the call returns.
        var claims = (symbol?.Parameters ?? [])
            .Where(parameter => parameter.Type is { TypeKind: TypeKind.Delegate } or { Name: "Expression" })
            .Select(parameter => (Parameter: parameter, Effect: Api.Find(symbol!, parameter)))
            .Where(claim => claim.Effect is Effect.Runs or Effect.Defers or Effect.Stores)
            .ToList();

        return claims.Count > 0 && MadeUpCall.TryRun(method) is { } ran
            ? claims.Select(claim => new Observation($"{claim.Parameter.Name} of {symbol}", claim.Effect, ran.Contains(claim.Parameter.Ordinal)))
            : [];
    }

    private sealed record Observation(string Parameter, Effect? Effect, bool Ran);
}
