using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>CLO001, CLO002 and CLO003: the variable is given another value.</summary>
internal sealed class ReassignmentRule(Variable variable, Loops loops, Lazy<MemberFlow> member, SourceBodies bodies) : Rule(variable, loops)
{
    private readonly Dictionary<Loop, Func<Move, LateRun?>> runsBeyond = [];

    private VariableWrites Writes => field ??= new VariableWrites(Variable, Loops, member, bodies);

    private IntendedSharing Sharing => field ??= new IntendedSharing(Variable, Writes, Loops, member);

    // Only a goto can run a declaration again without making a new variable.
    private List<Event> Events => field ??= Variable.Kind == VariableKind.Part
        ? []
        : Writes.All.FindAll(write => (Loops.HasGotoLoop || !write.Use.IsDeclaration) && !Placeholders.IsLazyInitialization(write.Effect));

    public override List<Event> FindEvents() => Events;

    public override bool IsExpectedBy(Closure closure) => closure.Written.Contains(Variable);

    public override bool ActsForHost(Site site) => base.ActsForHost(site) || !Writes.KeptWriters.Contains(site.Closure);

    public override bool IsExpectedAt(Site site) => Sharing.IsIntendedAt(site);

    public override DiagnosticDescriptor? Judge(Suspect suspect)
    {
        if (!suspect.Reads.Exists(suspect.Event.Effect.Overlaps) || IsOwnAssignment(suspect) || Sharing.IsIntended(suspect))
        {
            return null;
        }

        var loop = Loops.Common(suspect);
        if (suspect.Certainty == Certainty.Possible)
        {
            return loop is null ? null : Descriptors.ChangedInLoop;
        }

        // A single closure that is run both before and after the change is there to follow it.
        var hasRun = suspect.Late.State.Has(History.HasRun);
        if (loop is null)
        {
            return hasRun && Loops.Around(suspect.Site, Variable).Count == 0 ? null : Descriptors.ChangedAfterCapture;
        }

        if (!OutlivesIteration(suspect))
        {
            return hasRun ? null : Descriptors.ChangedAfterCapture;
        }

        // So, quite likely, is the one closure over a variable that is new in each iteration.
        var mayFollow = Loops.OutermostSharing(Variable, suspect.Site) is null && (hasRun || suspect.Event.Operation.Contains(suspect.Site.Operation));
        return mayFollow ? Descriptors.ChangedAfterCapture : Descriptors.ChangedInLoop;
    }

    // A closure that is stored in the variable that it reads either recurses or wraps itself, which is another rule's business.
    private bool IsOwnAssignment(Suspect suspect) =>
        Variable.Type.IsRunnable() && suspect.Event.Use.AssignedValue is not null && suspect.Flow.Assignments([suspect.Late.Event])(suspect.Origin!) is not null;

    /// <summary>Whether the closure can run beside a write in the loop, or after one and beyond the iteration that made it.</summary>
    private bool OutlivesIteration(Suspect suspect)
    {
        var (around, flow, origin) = (Loops.Around(suspect.Site, Variable), suspect.Flow, suspect.Origin!);
        if (suspect.Late.State.Escape.Certainty.IsEvidence() || (suspect.Late.Witness.At is { } run && !around[0].Repeats(run.Operation)))
        {
            return true;
        }

        if (!runsBeyond.TryGetValue(around[0], out var search))
        {
            var writes = Events.Where(write => write.Host == suspect.Site.Host && around.Last().Repeats(write.Operation));
            var iteration = new Iteration(step => around[0].Repeats(step.Operation), origin.To.Node.Block.Ordinal);
            runsBeyond[around[0]] = search = flow.LateRuns(Variable, writes.SelectMany(write => StepsOf(write, flow.Graph)), around.Last().IsCallback, iteration);
        }

        return search(origin)?.Witness.Certainty >= suspect.Certainty.AtMost(Certainty.Presumed);
    }
}
