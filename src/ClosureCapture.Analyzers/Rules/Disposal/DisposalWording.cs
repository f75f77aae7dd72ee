using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

internal static class DisposalWording
{
    /// <summary>A <c>using</c> disposes where its scope ends, not where it is written.</summary>
    public static Location? EndOfScope(Event happening) => (happening.Operation switch
    {
        IUsingOperation statement => statement.Syntax,
        IUsingDeclarationOperation declaration => declaration.Syntax.Parent as BlockSyntax,
        _ => null,
    })?.GetLastToken().GetLocation();

    public static string When(Finding finding, string closure) =>
        (finding.Suspect.Event.Use.Variable is var owner && owner != finding.Suspect.Variable ? $"along with '{owner.Symbol.Name}' " : "")
        + (finding.Certainty.IsInDoubt() ? $"while this {closure} may still run" : $"before this {closure} runs");

    public static string Cure(Suspect suspect, bool isStarted) =>
        isStarted ? "wait for it before disposing, or let it own the resource"
        : (Use.CallTaking(suspect.Site.Operation)?.Call.Type).IsLazySequence() || suspect.Site.Operation.Type.IsLazySequence()
            ? "enumerate it before disposing, for example with ToList()"
        : "run or unsubscribe it before disposing, or keep the resource alive";
}
