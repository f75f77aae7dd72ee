using ClosureCapture.Analyzers.Calls.Assumed;
using ClosureCapture.Analyzers.Calls.Known;
using ClosureCapture.Analyzers.Calls.Settings;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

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

    /// <summary>The call that runs the lambda and is done with it, if a chain of library calls leads straight there.</summary>
    public IInvocationOperation? LibraryCallThatRuns(IOperation lambda)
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

            var effect = declared ?? EffectOf(method, parameter, cargo);
            if (effect != Effect.Defers || !method.ReturnType.IsLazySequence())
            {
                return effect is Effect.Runs or (Effect.Runs | Effect.Returns) or (Effect.Runs | Effect.Copies) ? call : null;
            }

            cargo = Cargo.Lazy;
        }

        return null;
    }
}
