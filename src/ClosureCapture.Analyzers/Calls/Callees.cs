using ClosureCapture.Analyzers.Calls.Assumed;
using ClosureCapture.Analyzers.Calls.Known;
using ClosureCapture.Analyzers.Calls.Settings;
using ClosureCapture.Analyzers.Captures;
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

    /// <summary>The call or <c>await</c> that is done with the lambda, if a chain of library calls leads straight there.</summary>
    public IOperation? LibraryCallThatRuns(IOperation lambda)
    {
        var cargo = Cargo.Delegate;
        for (var taker = Use.CallTaking(lambda); taker is var (call, parameter); taker = Use.CallTaking(call))
        {
            var method = call.TargetMethod;
            var declared = parameter is null ? null : Settings.Find(method, parameter, call.Syntax.SyntaxTree);
            if (declared is null && (call.IsVirtual || Implementations.IsDeclaredHere(method)))
            {
                return null;
            }

            switch (declared ?? EffectOf(method, parameter, cargo))
            {
                case Effect.Defers when method.ReturnType.IsLazySequence():
                    cargo = Cargo.Lazy;
                    break;
                case Effect.Starts:
                    return call.Awaiter();
                case var effect:
                    return (effect & ~(Effect.Returns | Effect.Copies)) == Effect.Runs ? call : null;
            }
        }

        return null;
    }
}
