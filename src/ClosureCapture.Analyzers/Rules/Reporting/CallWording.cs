using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Callees.Settings;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Rules.Reporting;

/// <summary>Says what a call does with a closure, with the evidence if there is any, and as a guess if it is one.</summary>
internal static class CallWording
{
    public static string Of(CallStep call, LateRun late, bool isStarted)
    {
        var name = NameOf(call.Method);
        var deed = isStarted ? "starts it"
            : late.Retention == Retention.Deferred && !call.IsConstruction ? "defers it"
            : late.Answer is { Provenance: Provenance.Body } answer && StorageIn(answer) is { } storage ? $"stores it in '{storage.Name}'"
            : "keeps it";
        if (late.Answer?.Outlives != Certainty.Guessed)
        {
            return isStarted ? $"'{name}' {deed}, and nothing waits for it first" : $"'{name}' {deed}";
        }

        var ground = late.Answer.Provenance != Provenance.Convention ? "the name of a method that it calls"
            : call.Method.Has(Trait.Adds | Trait.Schedules) || call.Method.ReturnsVoid ? "its name"
            : "its signature";
        return $"'{name}' looks as if it {deed}, going by {ground}; if not, list '{UserSettings.NameOf(call.Method)}' under {UserSettings.RunsAtOnceKey}";
    }

    public static string NameOf(IMethodSymbol method)
    {
        var owner = method.ContainingType.IsExtensionBlock() ? method.ContainingType.ContainingType : method.ContainingType;
        var type = owner.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
        return method.MethodKind switch
        {
            MethodKind.Constructor => $"new {type}",
            MethodKind.LocalFunction => method.Name,
            _ => $"{type}.{(method.AssociatedSymbol ?? method).Name}",
        };
    }

    private static Field? StorageIn(Summary answer) => answer.Holds
        .Where(static hold => hold.Shape is { IsContainer: true, Certainty: Certainty.Known })
        .Select(static hold => hold.Shape.Path[0])
        .OfType<Field>()
        .FirstOrDefault(static field => field.Owner is not null);
}
