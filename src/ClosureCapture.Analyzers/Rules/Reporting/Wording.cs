using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Disposal;
using ClosureCapture.Analyzers.Rules.Reassignment;
using ClosureCapture.Analyzers.Rules.Refill;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reporting;

/// <summary>The parts of a message that depend on the code.</summary>
/// <param name="Closure">What to call the closure.</param>
/// <param name="Reason">Why it runs late.</param>
/// <param name="Cure">What to do about it.</param>
internal sealed record Wording(string Closure, string Reason, string Cure)
{
    private const int LongestQuote = 40;

    public static Wording Of(Finding finding) => new(NameOf(finding.Suspect.Reading.Reader), ReasonFor(finding.Suspect), ReassignmentWording.Cure);

    public Diagnostic ToDiagnostic(Finding finding, Location location, Location? keeper = null)
    {
        var suspect = finding.Suspect;
        var change = suspect.Event.Use.Reference switch
        {
            IVariableDeclaratorOperation { Symbol: var declared } => declared.Locations[0],
            { Syntax: var write } => (write.SyntaxTree == location.SourceTree ? write : suspect.Event.Operation.Syntax).GetLocation(),
        };
        keeper ??= (suspect.Late.Keeper?.Operation ?? suspect.Site.Operation).Syntax.GetLocation();
        var name = finding.Read.Reference.Syntax.ToString();
        var line = (DisposalWording.EndOfScope(suspect.Event) ?? change).GetMappedLineSpan().StartLinePosition.Line + 1;
        object[] arguments = finding.Rule.Id switch
        {
            RuleIds.TooComplex => [name, Closure],
            RuleIds.UnknownCallee => [name, line, Closure, .. ReassignmentWording.UnknownCallee(suspect)],
            RuleIds.Disposed => [name, line, DisposalWording.When(finding, Closure), Reason, DisposalWording.Cure(suspect, IsStarted(suspect))],
            RuleIds.Refilled => [name, line, Closure, Reason, RefillWording.Deed(suspect)],
            RuleIds.OutlivesRequest => [suspect.Variable.Symbol.Name, Closure, Reason],
            _ => [name, line, Closure, Reason, Cure],
        };
        var properties = ClosureProperty.For(suspect.Reading.Reader.Syntax);
        return Diagnostic.Create(finding.Rule, location, finding.Severity, [change, keeper], properties, arguments);
    }

    private static string NameOf(Closure closure) => closure switch
    {
        { IsLocalFunction: true } => "local function",
        { IsQueryClause: true } => "query",
        { IsExpressionTree: true } => "expression",
        { Syntax: AnonymousMethodExpressionSyntax } => "anonymous method",
        _ => "lambda",
    };

    private static string ReasonFor(Suspect suspect) => (suspect.Late.Keeper, suspect.Evidence) switch
    {
        (_, Evidence.Continuing) when suspect.Reading.Reader.Symbol.IsAsync => "it goes on after its first await, and nothing waits for it",
        (CallStep { IsDeferred: false } call, _) => CallWording.Of(call, suspect.Late, IsStarted(suspect)),
        (AssignStep { Operation.Kind: OperationKind.YieldReturn }, _) => "it is yielded to the caller",
        (AssignStep { Target.Root.Port.Kind: PortKind.Result }, _) => "it is returned",
        (AssignStep { Operation.Syntax: AssignmentExpressionSyntax assignment }, _)
            when assignment.Left.Span.Length <= LongestQuote && !assignment.Left.ToString().Contains('\n') =>
            $"'{assignment.Left}' keeps it",
        (AssignStep { Target.Root.Symbol: { } variable }, _) => $"'{variable.Name}' keeps it",
        _ => "it is kept for later",
    };

    // The flow takes an enrolled listener for running, but there is nothing to wait for.
    private static bool IsStarted(Suspect suspect) =>
        suspect.Evidence == Evidence.Continuing
        || (suspect.Evidence == Evidence.Running
            && !(suspect.Late.Keeper is CallStep { Method: { ReturnsVoid: true } keeper } && keeper.Has(Trait.Adds)));
}
