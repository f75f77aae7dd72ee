using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>A mistake, before it is worded. This is the one place where doubt decides between a warning and a suggestion.</summary>
/// <param name="Broken">The rule that is broken, if the path is as it seems.</param>
internal sealed record Finding(DiagnosticDescriptor Broken, Suspect Suspect, Use Read, Certainty Certainty)
{
    public DiagnosticDescriptor Rule => Certainty switch
    {
        Certainty.Unchecked => Descriptors.TooComplex,
        Certainty.Possible when Broken.Id == RuleIds.ChangedInLoop => Descriptors.UnknownCallee,
        _ => Broken,
    };

    public DiagnosticSeverity Severity => Certainty.IsInDoubt() ? DiagnosticSeverity.Info : Rule.DefaultSeverity;
}
