using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>What is known, besides the closure itself, at the place where a closure is made.</summary>
internal sealed class Preconditions(Walker walker)
{
    private FunctionGraph Graph => walker.Graph;

    private Dictionary<Step, List<Facts>> FactsAtClosures => field ??= FindFacts();

    /// <summary>The condition on which a closure is made may also be the one on which it is waited for.</summary>
    public Facts FactsAt(Step origin) => FactsAtClosures.TryGetValue(origin, out var cases) ? Facts.AnyOf(cases) : Facts.None;

    /// <summary>Adds the signals by which the closure can tell its creator that it has done its reading.</summary>
    public void AddSignalsSetBy(Reading reading, Step origin, Transition transition)
    {
        var reader = reading.Reader;

        // A signal that is set before the last read, such as "I have started", says nothing about that read.
        var captured = reader.Captured.Where(variable => (!variable.Type.IsPlainData() || reader.Written.Contains(variable))
            && walker.Signals.In(Graph.Slots.Of(variable.Symbol)).Count > 0 && reader.UsesLast(variable, reading.Variable));
        var owners = captured.Select(variable => Graph.Slots.Of(variable.Symbol)).Prepend(Graph.Slots.Of(Port.Static));
        foreach (var signal in (reader.UsesThis ? owners.Append(Graph.Slots.Of(Port.Receiver)) : owners).SelectMany(walker.Signals.In))
        {
            AddWithCopies(signal, origin, transition);
        }
    }

    // The signal's task may have been taken, or the signal put in a list, before the closure is made.
    private void AddWithCopies(Place signal, Step origin, Transition transition)
    {
        var found = new List<Hold> { new(signal.Root, Shape.Of(Role.Signal).Under(signal.Path)) };
        for (var index = 0; index < found.Count; index++)
        {
            var hold = found[index];
            transition.Add(new Place(hold.Slot, null), hold.Shape);
            foreach (var position in hold.Slot.Mentions.TakeWhile(position => position < origin.Position && walker.Budget.Spend(1)))
            {
                var probe = new Transition(new State(ImmutableArray.Create(hold)));
                walker.Transfer.Apply(Graph.Steps[position], probe);
                found.AddRange(probe.Holds.Where(copy => copy.Shape.Role == Role.Signal && !found.Contains(copy)).ToList());
            }
        }
    }

    /// <summary>For each step that makes or calls a closure, the facts of the paths to it.</summary>
    private Dictionary<Step, List<Facts>> FindFacts()
    {
        var found = new Dictionary<Step, List<Facts>>();
        var origins = Graph.Steps.Calls.FindAll(static call => (call.NamedLambda ?? call.Method).IsClosure()).ConvertAll(static call => call.Position);
        var worklist = new Worklist(Point.AtEntry(Graph, State.Empty), walker.Budget);
        while (worklist.Next() is { } point)
        {
            foreach (var move in walker.MovesFrom(point, origins))
            {
                if (move.Step is CallStep origin)
                {
                    found[origin] = [.. found.TryGetValue(origin, out var earlier) ? earlier.Where(facts => !point.Facts.IsSubsetOf(facts)) : [], point.Facts];
                }

                // The exception may have come before any of the try block's assignments.
                worklist.Add(move.Edge?.IsExceptional == true ? move.To with { Facts = Facts.None } : move.To);
            }
        }

        return found;
    }
}
