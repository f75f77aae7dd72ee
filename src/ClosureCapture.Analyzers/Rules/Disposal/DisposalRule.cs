using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>CLO005: the variable's object is disposed.</summary>
internal sealed class DisposalRule(Variable variable, Loops loops) : Rule(variable, loops)
{
    private List<Event> Events => field ??= FindDisposals();

    private List<int> RevivalStarts => field ??= FindRevivalStarts();

    public override List<Event> FindEvents() => Events;

    public override Step[] StepsOf(Event happening, SourceGraph graph)
    {
        if (happening.Operation is IInvocationOperation)
        {
            return base.StepsOf(happening, graph);
        }

        var steps = new List<Step>();
        foreach (var position in graph.Slots.Of(Variable.Symbol).Mentions)
        {
            if (graph.Steps[position] is CallStep { Operation.IsImplicit: true } call
                && call.Method.IsDisposal() && happening.Operation.Contains(call.Operation))
            {
                steps.Add(call);
            }
        }

        return [.. steps];
    }

    public override int EndOf(Event happening) => happening.Operation is IUsingDeclarationOperation ? int.MaxValue : base.EndOf(happening);

    public override bool IsExpectedBy(Closure closure) =>
        closure.Written.Contains(Variable) || IsGivenToEndingObject(closure) || IsAnotherOwner(closure.UsesOf(Variable));

    public override DiagnosticDescriptor? Judge(Suspect suspect)
    {
        // Disposing by hand what the closure also disposes is how an owner aborts it.
        var isAbort = suspect.Event.Operation is IInvocationOperation && suspect.Reads.Exists(Disposes);
        return suspect.Certainty == Certainty.Possible || isAbort || Shutdown.IsOrderly(suspect) ? null : Descriptors.Disposed;
    }

    public override Certainty CertaintyOf(Suspect suspect) => suspect.Certainty.IsInDoubt() || Shutdown.IsPremature(suspect) ? suspect.Certainty : Certainty.Possible;

    private List<Event> FindDisposals()
    {
        var disposals = new List<Event>();
        foreach (var use in Variable.Uses)
        {
            if (DisposalBy(use) is { } disposal && (disposal is not IInvocationOperation call || IsFinal(call)))
            {
                disposals.Add(new Event(use, disposal, use.Host));
            }
        }

        return disposals;
    }

    // The closure does nothing but end the resource, or every disposal could only be an abort.
    private bool IsAnotherOwner(List<Use> uses) =>
        uses.TrueForAll(static use => Disposes(use) || (use.Call is ({ } call, null) && call.TargetMethod.Has(Trait.Stops)))
        || (uses.Exists(Disposes) && Events.TrueForAll(static disposal => disposal.Operation is IInvocationOperation));

    private static bool Disposes(Use use) => DisposalBy(use) is not null;

    // Whoever else knows an object, its events and callbacks end with it.
    private bool IsGivenToEndingObject(Closure closure) =>
        RecipientOf(closure) is { } recipient
        && (recipient.IsSameAs(Variable.Symbol) || Lifespans.EndsNoLater(recipient, Disposals.UsingOf(Variable.Symbol)));

    private static ISymbol? RecipientOf(Closure closure)
    {
        var recipient = closure.Operation.Consumer() switch
        {
            IEventAssignmentOperation subscription => subscription.EventReference,
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod.ReturnsVoid: true } call } when !closure.Symbol.IsAsync => call.Instance,
            _ => null,
        };
        while (recipient is IMemberReferenceOperation member)
        {
            recipient = member.Instance;
        }

        return recipient?.NamedVariable();
    }

    // A test that disposes by hand is there to see what that does.
    private bool IsFinal(IInvocationOperation disposal) =>
        !TestMethods.Contain(Variable.Symbol) && !IsUndone(disposal) && !IsOnlyBegun(disposal);

    // A disposal whose task is set aside is a graceful shutdown, which overlaps the last work on purpose.
    private static bool IsOnlyBegun(IOperation disposal) =>
        disposal.Type.IsAwaitable() && disposal.Enclosing().Any(static outer => outer is IVariableInitializerOperation);

    // The same block goes on to reopen the object, or to give the variable a new one.
    private bool IsUndone(IOperation disposal) =>
        RevivalStarts.FirstFrom(disposal.Syntax.Span.End) < disposal.Innermost<IBlockOperation>()?.Syntax.Span.End;

    private List<int> FindRevivalStarts()
    {
        var starts = Variable.Uses.FindAll(Revives).ConvertAll(static use => use.Reference.Syntax.SpanStart);
        starts.Sort();
        return starts;
    }

    private static bool Revives(Use use) =>
        use.AssignedValue?.IsNull() == false || use.Call is ({ TargetMethod.Name: "Open" or "OpenAsync" or "Connect" or "ConnectAsync" }, null);

    private static IOperation? DisposalBy(Use use) => use.Reference switch
    {
        IVariableDeclaratorOperation { Parent.Parent.Parent: (IUsingOperation or IUsingDeclarationOperation) and var scope } declarator =>
            scope is IUsingOperation statement && statement.Resources != declarator.Parent?.Parent ? null : scope,
        _ when use.Reference.Consumer() is IUsingOperation scope => scope,
        _ => use.Call is ({ } call, null) && call.TargetMethod.IsDisposal() && use.Variable.Type.IsDisposable() ? call : null,
    };
}
