using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Benchmarks.Libraries;
using ClosureCapture.TestSupport;
using Microsoft.Extensions.DependencyInjection;
using Api = ClosureCapture.Analyzers.Callees.Catalogued.Catalogue;

namespace ClosureCapture.Catalogue.Tests.Known;

/// <summary>Holds the catalogue against the IL of the real libraries.</summary>
public class BodyAgreementTests
{
    private const Effect Late = Effect.Defers | Effect.Starts | Effect.Prepares | Effect.Stores | Effect.Escapes;

    // A build sees only the reference assemblies of ASP.NET Core, so its entries are needed. The installed runtime can check them.
    private static readonly string[] AspNetCore = Directory.GetFiles(Path.GetDirectoryName(typeof(IServiceCollection).Assembly.Location)!, "*.dll");

    private static readonly ILookup<Entry, Claim> Claims = Ask();

    [Fact]
    public void No_entry_contradicts_the_bodies_unless_it_says_why() => Findings.AssertNone(
        from claims in Claims
        where claims.Key.Reason is null
        from claim in claims
        where claim.Contradicts
        select $"{claim}: {claims.Key.Effect}, but {claim.Fate}");

    [Fact]
    public void No_entry_for_a_package_only_repeats_what_the_bodies_say() => Findings.AssertNone(
        from claims in Claims
        where claims.Key is { Reason: null, Selectors: ["<func>"], Effect: Effect.Runs or Effect.Defers or Effect.Starts or Effect.Stores or Effect.Escapes }
            && claims.All(claim => claim is { IsInPackage: true, Agrees: true })
        select $"{claims.First()}: {string.Join(' ', claims.Key.Members)}");

    [Fact]
    public void Most_entries_could_be_checked() => Assert.InRange(Claims.Count(claims => claims.Any(claim => claim.Agrees)), Claims.Count / 2, Claims.Count);

    private static ILookup<Entry, Claim> Ask()
    {
        var oracle = new BodyOracle(
            RealLibraries.Compilation, Analysis.Options(new Dictionary<string, string> { ["build_property.ClosureCaptureAssemblies"] = string.Join('|', AspNetCore) }));
        var claims =
            from parameter in RealLibraries.Types.SelectMany(RealLibraries.Methods).SelectMany(method => method.Parameters)
                .Where(parameter => parameter.Type is { TypeKind: TypeKind.Delegate } or { Name: "Expression" })
                .DistinctBy(parameter => (parameter.ContainingType.Name, parameter.ContainingSymbol.Name, parameter.Name, parameter.Type.Name))
            let entry = Api.FindEntry((IMethodSymbol)parameter.ContainingSymbol, parameter)
            where entry is not null
            select (Entry: entry, Claim: new Claim(parameter, entry.Effect, BodyOracle.FateOf(oracle.Ask(parameter))));
        return claims.GroupBy(pair => pair.Entry).Where(entry => entry.Any(pair => pair.Claim.Fate != Fate.NoBody)).SelectMany(entry => entry)
            .ToLookup(pair => pair.Entry, pair => pair.Claim);
    }

    private sealed record Claim(IParameterSymbol Parameter, Effect Effect, Fate Fate)
    {
        public bool IsInPackage => !AspNetCore.Any(file => Path.GetFileNameWithoutExtension(file) == Parameter.ContainingAssembly.Name);

        public bool Agrees => Fate switch
        {
            Fate.RunAtOnce => (Effect & Late) == 0,
            Fate.Started => (Effect & (Late | Effect.Begins)) != 0,
            _ => Fate == Fate.Kept && (Effect & (Late | Effect.StoresNested | Effect.Returns)) != 0,
        };

        public bool Contradicts => Fate is Fate.RunAtOnce or Fate.Started or Fate.Kept && !Agrees && Effect != Effect.Unknown;

        public override string ToString() => $"{Parameter.ContainingType.Name}.{Parameter.ContainingSymbol.Name}({Parameter.Name})";
    }
}
