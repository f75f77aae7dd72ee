using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>
/// Lowers tests to guards. Each Boolean variable, and each comparison that is made more than once, gets a condition,
/// so that a path cannot take it to be true in one place and false in another.
/// </summary>
internal sealed class ConditionLowering
{
    private readonly SourceSteps steps;
    private readonly Values values;
    private readonly Terms terms;
    private readonly Dictionary<string, Slot> conditions = [];
    private readonly ILookup<object, Term> dependents;

    public ConditionLowering(ControlFlowGraph graph, SourceSlots slots, SourceSteps steps, Values values, MemberCaptures captures)
    {
        this.steps = steps;
        this.values = values;
        var statements = graph.Blocks.SelectMany(static block => block.Operations)
            .Select(static operation => (operation as IExpressionStatementOperation)?.Operation ?? operation).ToList();
        var aliased = statements.OfType<ISimpleAssignmentOperation>().Where(static assignment => assignment.IsRef)
            .SelectMany(static assignment => new[] { assignment.Target.NamedVariable(), assignment.Value.NamedVariable() })
            .ToImmutableHashSet(SymbolEqualityComparer.Default);
        terms = new Terms(slots, values, variable => !aliased.Contains(variable) && !IsWrittenElsewhere(variable, captures));

        var argumentTests = new ArgumentTests(value => terms.Of(value) is { } term && VariableOf(term)?.Port is { Kind: PortKind.Parameter } port ? port : null);
        var tests = graph.Blocks.Where(static block => block.ConditionKind != ControlFlowConditionKind.None).Select(static block => block.BranchValue)
            .Concat(statements.Select(static statement => (statement as ISimpleAssignmentOperation)?.Value ?? (statement as IFlowCaptureOperation)?.Value))
            .Where(static test => test is { Type.SpecialType: SpecialType.System_Boolean, ConstantValue.HasValue: false });
        var tracked = (from test in tests.Select(test => ConditionOf(test!))
                       let term = terms.Of(test)
                       where term is not null
                       group (Term: term, Argument: argumentTests.Of(test)) by term.Text into same
                       where same.Count() > 1 || VariableOf(same.First().Term) is not null || same.First().Argument is not null
                       select same.First()).ToList();
        dependents = tracked.SelectMany(static test => test.Term.Dependencies.Distinct(), static (test, read) => (test.Term, read))
            .ToLookup(static pair => pair.read, static pair => pair.Term);
        foreach (var (term, argument) in tracked)
        {
            conditions[term.Text] = slots.Table.NewCondition(argument, isVolatile: term.IsShared);
        }
    }

    /// <summary>What holds where the test, which has been lowered, is true.</summary>
    public Guard? GuardOf(IOperation test)
    {
        var condition = ConditionOf(test);
        var subject = values[condition.Left.Value];
        subject = condition.Left.Member is { } member ? subject?.Inside(Field.Of(member), null) : subject;
        TestKind? kind = condition.Kind switch
        {
            ConditionKind.IsTrue => TestKind.IsTrue,
            ConditionKind.IsNull => TestKind.IsNull,
            ConditionKind.IsEmpty => TestKind.IsEmpty,
            _ => null,
        };
        var valueTest = subject is not null && kind is { } known ? new ValueTest(subject, known) : null;
        var fact = terms.Of(condition) is { } term && conditions.TryGetValue(term.Text, out var slot) ? new Fact(slot, true) : null;
        return valueTest is null && fact is null ? null : new Guard(valueTest, fact).When(!condition.IsNegated);
    }

    /// <param name="value">What the target is given; null if that is no plain value.</param>
    public void NoteWrite(IOperation write, IOperation target, IOperation? value)
    {
        if (conditions.Count > 0)
        {
            target = values.Uncaptured(target);
            Update(write, target is IMemberReferenceOperation member ? member.Member.Name : terms.Of(target)?.Dependencies.FirstOrDefault(), value);
        }
    }

    public void NoteWrite(IOperation write, Slot variable, IOperation? value) => Update(write, variable, value);

    /// <summary>A call may change what an object's properties compute.</summary>
    public void NoteCall(IOperation call, IEnumerable<Input> inputs)
    {
        foreach (var term in inputs.SelectMany(input => dependents[input.Place.Root]).Where(static term => term.IsComputed))
        {
            steps.AddAuxiliary(new ConditionStep(call, conditions[term.Text]));
        }
    }

    private void Update(IOperation write, object? written, IOperation? value)
    {
        foreach (var term in written is null ? [] : dependents[written])
        {
            var own = VariableOf(term) is null ? null : value;
            steps.AddAuxiliary(new ConditionStep(write, conditions[term.Text], own?.ConstantValue.Value as bool?, own is null ? null : GuardOf(own)));
        }
    }

    private Condition ConditionOf(IOperation test) => Condition.Of(values.Uncaptured(test));

    private static Slot? VariableOf(Term term) => term.Dependencies is { Length: 1 } read && read[0] is Slot slot && term.Text == Terms.Of(slot).Text ? slot : null;

    private static bool IsWrittenElsewhere(ISymbol name, MemberCaptures captures) =>
        name is IParameterSymbol { RefKind: RefKind.Ref }
        || (captures.Variables.TryGetValue(name, out var variable) && variable.CapturedBy.Exists(closure => closure.Written.Contains(variable)));
}
