using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>CLO001, CLO002 and CLO003: the variable is given another value.</summary>
internal sealed class ReassignmentRule(Variable variable, Loops loops) : Rule(variable, loops)
{
    // Only a goto can run a declaration again without making a new variable.
    public override List<Event> FindEvents() =>
        Writes.FindAll(write => (Loops.HasGotoLoop || !write.Use.IsDeclaration) && !Placeholders.IsLazyInitialization(write.Use));

    private List<Event> Writes => field ??= FindWrites();

    private Sharing Sharing => field ??= new Sharing(Variable, Writes, Loops);

    public override bool IsExpectedBy(Closure closure) => closure.Written.Contains(Variable);

    public override bool IsExpectedAt(Site site) => Sharing.IsIntendedAt(site);

    public override DiagnosticDescriptor? Judge(Suspect suspect)
    {
        if (!suspect.Reads.Exists(suspect.Event.Use.Overlaps) || Sharing.IsIntended(suspect))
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
            return hasRun && Loops.Around(suspect.Site.Operation).Count == 0 ? null : Descriptors.ChangedAfterCapture;
        }

        // So, quite likely, is the one closure over a variable that is new in each iteration, or one that a loop after it feeds.
        var isAlone = Loops.OutermostSharing(Variable, suspect.Site.Operation) is null;
        var mayFollow = isAlone
            ? hasRun || suspect.Event.Operation.Contains(suspect.Site.Operation)
            : Loops.Around(suspect.Event.Operation)[0] != loop
                && suspect.Late.Witness.At is { } run && suspect.Evidence == Evidence.Run && loop.Repeats(run.Operation);
        return mayFollow ? Descriptors.ChangedAfterCapture : Descriptors.ChangedInLoop;
    }

    private List<Event> FindWrites()
    {
        var writes = new List<Event>();
        foreach (var use in Variable.Uses)
        {
            if (use.Writer is { } writer && !OnlyLooks(use))
            {
                writes.Add(new Event(use, writer, use.Host));
            }
        }

        foreach (var function in Variable.CapturedBy)
        {
            if (function.IsLocalFunction && function.Written.Contains(Variable)
                && function.UsesOf(Variable).Find(static use => use.Writer is not null) is { } write)
            {
                var calls = function.Sites.Where(static site => site.Operation is IInvocationOperation);
                writes.AddRange(calls.Select(site => new Event(write, site.Operation, site.Host)));
            }
        }

        return writes;
    }

    // Passing by ref makes a closure a sharer, but some methods take a reference only to read through it.
    private static bool OnlyLooks(Use use) =>
        use.Writer is IInvocationOperation { TargetMethod: { Name: "Read" or "VolatileRead", ContainingNamespace.Name: nameof(System.Threading) } }
        || use.Reference.Parent is IArgumentOperation { Parameter.RefKind: not (RefKind.Ref or RefKind.Out) };
}
