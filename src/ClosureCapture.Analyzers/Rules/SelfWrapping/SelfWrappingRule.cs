using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.SelfWrapping;

/// <summary>CLO004: the event is the assignment that puts the closure into the very variable that it reads.</summary>
internal sealed class SelfWrappingRule(Variable variable, Loops loops) : Rule(variable, loops)
{
    public override List<Event> FindEvents() => Variable.Type.IsRunnable()
        ? [.. Variable.Uses.Where(static use => use is { IsDeclaration: false, AssignedValue: not null }).Select(static use => new Event(use, use.Writer!, use.Host))]
        : [];

    public override bool IsExpectedBy(Closure closure) =>
        closure.Written.Contains(Variable) || closure.Sites.TrueForAll(IsInstalledElsewhere)
        || closure.UsesOf(Variable).TrueForAll(static read => OnlyTestsForNull(read) || NamesItself(read));

    // Without a loop, a local that has only been given placeholders has nothing to wrap.
    public override bool IsExpectedAt(Site site) =>
        Variable is { Kind: VariableKind.Local, Symbol: ILocalSymbol } && !Loops.HasGoto && Loops.Around(site, Variable).Count == 0
        && Variable.Uses.TrueForAll(static use => use.Writer is null || !EarlierValues.IsReal(use));

    public override Func<Move, LateRun?> Search(FunctionFlow flow, Closure? host, List<Step> events) => flow.Assignments(events);

    public override DiagnosticDescriptor? Judge(Suspect suspect) =>
        !IsMutualRecursion(suspect) && EarlierValues.IsReplacedBy(suspect, Loops.IsLoop(suspect.Site.Host, Variable)) ? Descriptors.WrapsItself : null;

    private bool IsInstalledElsewhere(Site site) =>
        site.IsInstallation && !(site.Operation.Consumer() is IAssignmentOperation assignment && Variable.IsNamedBy(assignment.Target));

    private static bool OnlyTestsForNull(Use read) => Checks.IsNullCheck(read) && read.Reference.Parent is not IConditionalAccessOperation;

    // The closure gets into the variable only by way of another closure that calls it.
    private static bool IsMutualRecursion(Suspect suspect) =>
        suspect.Event.Use.AssignedValue?.Inlined().WithoutConversions() is (IAnonymousFunctionOperation or IMethodReferenceOperation { Instance: null or IInstanceReferenceOperation }) and var assigned
        && !assigned.Contains(suspect.Site.Operation);

    // To unsubscribe, or to queue itself again.
    private static bool NamesItself(Use read) => read.Reference.Consumer() switch
    {
        IEventAssignmentOperation or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Subtract } => true,
        _ => read.Call is ({ } call, not null)
            && call.TargetMethod.Has(Trait.Removes | Trait.Adds | Trait.Schedules)
            && (call.Type.IsPlainData() || call.Parent is IExpressionStatementOperation),
    };
}
