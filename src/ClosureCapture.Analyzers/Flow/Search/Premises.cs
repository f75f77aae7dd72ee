using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>What is known, besides the closure itself, at the place where a closure is made.</summary>
internal sealed class Premises(FunctionGraph graph, Transfer transfer, Budget budget)
{
    private readonly Dictionary<IConditionalOperation, Slot?> flags = [];
    private readonly Dictionary<Slot, List<Place>> signals = [];

    public void AddTo(Change change, Reading reading, Site site, Step origin)
    {
        AddSignalsSetBy(reading, origin, change);
        if (site.Operation.Innermost<IConditionalOperation>() is { } test
            && !test.Condition.Contains(site.Operation) && FlagOf(test) is { } flag)
        {
            var isNegated = test.Condition is IUnaryOperation;
            change.Add(new Place(flag, null), Shape.Of(test.WhenTrue.Contains(site.Operation) == isNegated ? Role.False : Role.True));
        }
    }

    // The signal's task may have been taken, or the signal put in a list, before the closure is made.
    private void AddWithCopies(Place signal, Step origin, Change change)
    {
        var found = new List<Hold> { new(signal.Root, Shape.Of(Role.Signal) with { Path = signal.Path }) };
        for (var index = 0; index < found.Count; index++)
        {
            var hold = found[index];
            change.Add(new Place(hold.Slot, null), hold.Shape);
            foreach (var position in hold.Slot.Mentions)
            {
                if (position >= origin.Position || !budget.Spend(1))
                {
                    break;
                }

                var probe = new Change(new State(ImmutableArray.Create(hold), Status.None));
                transfer.Apply(graph.Steps[position], probe);
                found.AddRange(probe.Holds.Where(copy => copy.Shape.Role == Role.Signal && !found.Contains(copy)).ToList());
            }
        }
    }

    // The condition on which a closure is made may also be the one on which it is waited for.
    private Slot? FlagOf(IConditionalOperation test)
    {
        if (!flags.TryGetValue(test, out var slot))
        {
            var flag = ((test.Condition as IUnaryOperation)?.Operand ?? test.Condition).NamedVariable();
            flags[test] = slot = flag is null || Writes.Within(test, flag) ? null : graph.Slots.Of(flag);
        }

        return slot;
    }

    /// <summary>The signals by which the closure can tell its creator that it has done its reading.</summary>
    private void AddSignalsSetBy(Reading reading, Step origin, Change change)
    {
        var reader = reading.Reader;
        var owners = new List<Slot> { graph.Slots.Of(Port.Static) };
        if (reader.UsesThis)
        {
            owners.Add(graph.Slots.Of(Port.Receiver));
        }

        foreach (var variable in reader.Captured)
        {
            if ((!variable.Type.IsPlainData() || reader.Written.Contains(variable))
                && graph.Slots.Of(variable.Symbol) is var slot && SignalsIn(slot).Count > 0 && IsUsedLast(variable, reading))
            {
                owners.Add(slot);
            }
        }

        foreach (var owner in owners)
        {
            foreach (var signal in SignalsIn(owner))
            {
                AddWithCopies(signal, origin, change);
            }
        }
    }

    private List<Place> SignalsIn(Slot owner) =>
        signals.TryGetValue(owner, out var places) ? places : signals[owner] = SignalUses.PlacesIn(owner, graph.Steps);

    // A signal that is set before the last read, such as "I have started", says nothing about that read.
    private static bool IsUsedLast(Variable signal, Reading reading)
    {
        var lastSignal = reading.Reader.UsesOf(signal).Last();
        var lastRead = reading.Reader.UsesOf(reading.Variable).Last();
        var statement = lastSignal.Reference.Syntax.FirstAncestorOrSelf<SyntaxNode>(
            static node => node is StatementSyntax or AnonymousFunctionExpressionSyntax);
        return lastSignal.Host != lastRead.Host || statement is null || statement.Span.End >= lastRead.Reference.Syntax.Span.End;
    }
}
