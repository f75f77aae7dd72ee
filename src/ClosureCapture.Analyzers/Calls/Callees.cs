using ClosureCapture.Analyzers.Calls.Assumed;
using ClosureCapture.Analyzers.Calls.Known;
using ClosureCapture.Analyzers.Calls.Settings;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers.Calls;

/// <summary>The sources of knowledge about called methods in one compilation, from the most trusted to the least.</summary>
internal sealed class Callees(Compilation compilation, AnalyzerOptions options)
{
    public Compilation Compilation => compilation;

    public UserSettings Settings { get; } = new(options);

    public Implementations Implementations { get; } = new(compilation);

    /// <summary>The effect of a method whose body is out of reach.</summary>
    public static Effect EffectOf(IMethodSymbol method, IParameterSymbol? parameter, Cargo cargo, bool isResultDropped = false)
    {
        if ((Conventions.OfLanguage(method, parameter) ?? Catalogue.Find(method, parameter)) is { } known)
        {
            return known;
        }

        // Nobody makes a call whose whole effect is in a result that they drop.
        var assumed = Conventions.Assume(method, parameter, cargo);
        return isResultDropped && cargo == Cargo.Delegate && assumed == Effect.Defers ? Effect.Unknown : assumed;
    }
}
