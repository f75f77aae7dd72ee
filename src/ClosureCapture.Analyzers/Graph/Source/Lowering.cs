using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Turns the operations of a control-flow graph into steps, so that nothing after it needs to know C#.</summary>
internal sealed class Lowering
{
    private readonly SourceSlots slots;
    private readonly SourceSteps steps;
    private readonly CallLowering calls;
    private readonly IMemberTraits traits;
    private readonly StorageLowering storage;
    private readonly CompositeLowering composites;
    private readonly SuspensionLowering suspensions;
    private readonly Dictionary<SyntaxNode, List<Variable>> polls;
    private readonly EvaluationOrder order = new();

    public Lowering(ControlFlowGraph graph, SourceSlots slots, SourceSteps steps, MemberContext member)
    {
        this.slots = slots;
        this.steps = steps;
        polls = member.Polls;
        Values = new Values(slots);
        traits = member.Traits;
        foreach (var capture in graph.Blocks.SelectMany(static block => block.Operations).OfType<IFlowCaptureOperation>())
        {
            Values.Note(capture);
        }

        var recentElements = new RecentElements(slots, steps, Values);
        Conditions = new ConditionLowering(graph, slots, steps, Values, member.Captures);
        calls = new CallLowering(slots, steps, Values, recentElements, Conditions, member);
        storage = new StorageLowering(slots, steps, Values, recentElements, Conditions, calls, member);
        composites = new CompositeLowering(slots, steps, Values);
        suspensions = new SuspensionLowering(slots, steps, Values);
    }

    public Values Values { get; }

    public List<IFlowAnonymousFunctionOperation> Lambdas { get; } = [];

    public ConditionLowering Conditions { get; }

    public bool Yields => suspensions.Yields;

    /// <returns>The call that ends the block early, because it never returns.</returns>
    public CallStep? Lower(BasicBlock block)
    {
        calls.FinalCall = null;
        foreach (var operation in block.Operations)
        {
            LowerTree(operation);
        }

        if (block.BranchValue is { } value)
        {
            LowerTree(value);
            var returns = block is { ConditionKind: ControlFlowConditionKind.None, FallThroughSuccessor.Semantics: ControlFlowBranchSemantics.Return };
            if (returns && Values[value] is { } result)
            {
                steps.AddAuxiliary(new AssignStep(value, new Place(slots.Of(Port.Result), value.Type), result));
            }
        }

        return calls.FinalCall;
    }

    private void LowerTree(IOperation root)
    {
        var backward = order.LastToFirst(root);
        for (var index = backward.Count - 1; index >= 0; index--)
        {
            Values[backward[index]] = LowerOne(backward[index]);
            LowerPolls(backward[index]);
            if (InspectStep.For(backward[index], Values[TypeTestedBy(backward[index])]) is { } inspection)
            {
                steps.AddAuxiliary(inspection);
            }
        }
    }

    private Place? LowerOne(IOperation operation) => operation switch
    {
        ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation
            or IFieldReferenceOperation or IPropertyReferenceOperation or IEventReferenceOperation or IArrayElementReferenceOperation =>
                storage.Load(operation),
        _ when operation.IsImplicitIndexer() => storage.Load(operation),
        IArgumentOperation argument => Values[argument.Value],
        IConversionOperation { OperatorMethod: { } method } conversion when traits.MayHaveBody(method) && Values[conversion.Operand] is { } operand =>
            calls.Call(conversion, method, null, [operand], conversion.Type),
        IConversionOperation conversion => Values[conversion.Operand],
        IDelegateCreationOperation creation => Values[creation.Target],
        ITranslatedQueryOperation query => Values[query.Operation],
        IDeclarationExpressionOperation declaration => Values[declaration.Expression],
        IInvocationOperation { TargetMethod: { Name: nameof(Delegate.Remove), ContainingType.SpecialType: SpecialType.System_Delegate }, Arguments.Length: 2 } removal =>
            composites.Without(removal, removal.Arguments[0], removal.Arguments[1]),
        IInvocationOperation invocation => calls.Invoke(invocation),
        IObjectCreationOperation { Constructor: { } constructor } creation =>
            calls.Call(creation, constructor, null, creation.Arguments, creation.Type),
        IMethodReferenceOperation reference => calls.Defer(reference, reference.Method, Values[reference.Instance], reference.IsVirtual),
        IFlowAnonymousFunctionOperation lambda => LowerLambda(lambda),
        IAssignmentOperation assignment => storage.Assign(assignment),
        IIncrementOrDecrementOperation increment => storage.Store(increment, increment.Target, null),
        IEventAssignmentOperation subscription =>
            storage.Combine(subscription, subscription.EventReference, subscription.HandlerValue, subscription.Adds),
        IIsPatternOperation test => storage.Bind(test.Pattern, Values[test.Value]),
        IFlowCaptureOperation capture => LowerCapture(capture),
        IFlowCaptureReferenceOperation reference => LowerCaptureReference(reference),
        IAwaitOperation wait => suspensions.Await(wait),
        IReturnOperation { Kind: OperationKind.YieldReturn } yield => suspensions.Yield(yield),
        IArrayCreationOperation array => composites.CreateArray(array),
        IAnonymousObjectCreationOperation anonymous => composites.Gather(operation, anonymous.Initializers),
        ITupleOperation when Writes.WriterOf(operation) is not null => null,
        ITupleOperation or IArrayInitializerOperation or { Kind: NewerOperations.CollectionExpression } =>
            composites.Gather(operation, operation.Children),
        { Kind: NewerOperations.Spread } => Values[operation.Children.FirstOrDefault()],
        IWithOperation with => Values[with.Operand],
        IBinaryOperation { OperatorMethod: { } method } binary when traits.MayHaveBody(method) && !binary.Type.IsPlainData() =>
            calls.Call(binary, method, null, [Values[binary.LeftOperand], Values[binary.RightOperand]], binary.Type),
        IBinaryOperation binary when binary.Type.IsInvocable() => composites.Combine(binary),
        IInvalidOperation or IDynamicInvocationOperation or IDynamicObjectCreationOperation or IDynamicMemberReferenceOperation =>
            LowerOpaque(operation),
        _ => null,
    };

    private static IOperation? TypeTestedBy(IOperation test) => test switch
    {
        IIsTypeOperation isType => isType.ValueOperand,
        IIsPatternOperation match when Condition.Of(match).Kind != ConditionKind.IsNull => match.Value,
        IConversionOperation { IsTryCast: true } cast => cast.Operand,
        _ => null,
    };

    private void LowerPolls(IOperation operation)
    {
        if (operation.Kind is OperationKind.LocalReference or OperationKind.FlowAnonymousFunction
            && polls.TryGetValue(operation.Syntax, out var polled))
        {
            foreach (var variable in polled)
            {
                steps.AddAuxiliary(new PollStep(operation, new Place(slots.Of(variable.Symbol), variable.Type)));
            }
        }
    }

    private Place? LowerOpaque(IOperation operation)
    {
        foreach (var value in operation.Children.Select(child => Values[child]).OfType<Place>())
        {
            steps.AddAuxiliary(new OpaqueStep(operation, value));
        }

        return null;
    }

    private Place? LowerLambda(IFlowAnonymousFunctionOperation lambda)
    {
        Lambdas.Add(lambda);
        return calls.Defer(lambda, lambda.Symbol, null, isVirtual: false);
    }

    private Place? LowerCapture(IFlowCaptureOperation capture)
    {
        Conditions.NoteWrite(capture, slots.Of(capture.Id), capture.Value);
        if (StandIn(capture.Id) is null && (Values[capture.Value] is not null || !capture.Value.Type.IsPlainData()))
        {
            steps.Add(new AssignStep(capture, new Place(slots.Of(capture.Id), capture.Value.Type), Values[capture.Value]));
        }

        return null;
    }

    private Place? LowerCaptureReference(IFlowCaptureReferenceOperation reference) =>
        StandIn(reference.Id) ?? (Place.IsNeededFor(reference.Type) ? new Place(slots.Of(reference.Id), reference.Type) : null);

    // A capture that only sets a variable aside is that variable, so that stores through it land in the right place.
    private Place? StandIn(CaptureId id) => Values[Values.Behind(id)] is { Root.IsTemporary: false } place ? place : null;
}
