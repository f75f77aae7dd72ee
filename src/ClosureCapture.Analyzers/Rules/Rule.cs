using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>One kind of event on one variable. The flow analysis finds the paths, and the rule judges them.</summary>
internal abstract class Rule(Variable variable, Loops loops)
{
    public Variable Variable => variable;

    /// <summary>The variable that the events happen to: the captured one, or one whose object that is a view of.</summary>
    public virtual Variable Subject => variable;

    protected Loops Loops => loops;

    public abstract List<Event> FindEvents();

    /// <summary>Whether the closure shows, by what it does with the variable, that it expects such events.</summary>
    public abstract bool IsExpectedBy(Closure closure);

    /// <summary>Whether the site's closure acts for the function around it, so that what it expects excuses no closure that it makes.</summary>
    public virtual bool ActsForHost(Site site) => site.Operation is IInvocationOperation;

    /// <summary>Whether <see cref="Judge"/> would excuse every event for a closure made here, whatever path leads to it.</summary>
    public virtual bool IsExpectedAt(Site site) => false;

    /// <summary>Prepares the question that is asked of each closure that the host makes.</summary>
    public virtual Func<Move, LateRun?> Search(FunctionFlow flow, Closure? host, List<Step> events) =>
        flow.LateRuns(Subject, events, loops.IsLoop(host, Subject));

    /// <returns>The rule that is broken, or null if this event is no mistake.</returns>
    public abstract DiagnosticDescriptor? Judge(Suspect suspect);

    /// <summary>A rule can be less sure of a mistake than the flow analysis is of the path.</summary>
    public virtual Certainty CertaintyOf(Suspect suspect) => suspect.Certainty;

    public virtual Step[] StepsOf(Event happening, SourceGraph graph) => graph.StepOf(happening.Operation) is { } step ? [step] : [];

    /// <summary>The source position by which the event has happened.</summary>
    public virtual int EndOf(Event happening) => happening.Operation.Syntax.Span.End;
}
