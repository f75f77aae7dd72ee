using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>
/// CLO003: a method checks a field for null, and leaves behind work that relies on the check, though another method sets the field to null.
/// That can happen at any time, so the event is the closure's creation.
/// </summary>
internal sealed class NullCheckRule(Variable variable, Loops loops, SourceBodies bodies) : Rule(variable, loops)
{
    public override List<Event> FindEvents()
    {
        var sites = Variable.SitesByHost.SelectMany(static sites => sites).Where(site => !IsExpectedBy(site.Closure) && IsChecked(site.Operation)).ToList();
        return sites.Count > 0 && FindClearing(sites[0].Operation) is { } clearing ? sites.ConvertAll(site => new Event(clearing, site.Operation, site.Host)) : [];
    }

    public override bool IsExpectedBy(Closure closure) =>
        closure.UsesOf(Variable) is var uses && (uses.Exists(Checks.IsNullCheck) || !uses.Exists(IsDereference));

    public override Func<Move, LateRun?> Search(FunctionFlow flow, Closure? host, List<Step> events)
    {
        var creations = new HashSet<Step?>(events);
        return origin => creations.Contains(origin.Step) ? flow.LeftPending(origin) : null;
    }

    // A closure that is merely kept, as a handler is, follows the field for as long as the object lives.
    public override DiagnosticDescriptor? Judge(Suspect suspect) =>
        suspect.Evidence == Evidence.Running || (suspect.Late.Keeper is CallStep keeper && keeper.Method.Has(Trait.Schedules) && suspect.Certainty.IsEvidence()) ? Descriptors.ChangedAfterCapture : null;

    public override int EndOf(Event happening) => int.MaxValue;

    private bool IsChecked(IOperation site) =>
        Guards.Of(site).Any(condition => condition is { Kind: ConditionKind.IsNull, IsNegated: true, Left.Member: null } && Variable.IsNamedBy(condition.Left.Value));

    private static bool IsDereference(Use read) => read.Reference.Parent is IMemberReferenceOperation or IInvocationOperation or IArrayElementReferenceOperation;

    private Use? FindClearing(IOperation site) => DeclarationNames.Elsewhere(Variable.Symbol, site.Root().Syntax)
        .Where(static target => (target.Parent as AssignmentExpressionSyntax)?.Right.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression)
        .Select(target => bodies.Bind(target, site.SemanticModel!.Compilation))
        .Where(target => target is not null && Variable.IsNamedBy(target))
        .Select(target => Use.Of(Variable, target!, null))
        .FirstOrDefault();
}
