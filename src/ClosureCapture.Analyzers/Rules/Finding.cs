using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>A mistake, before it is worded.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, Suspect Suspect, Use Read, bool IsCertain = true)
{
    public DiagnosticSeverity Severity => IsCertain ? Rule.DefaultSeverity : DiagnosticSeverity.Info;
}
