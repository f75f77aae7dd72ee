using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Calls.Assumed;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>Answers for a call from the user's settings, else the callee's body, else the catalogue and the conventions.</summary>
/// <param name="asking">The question whose body makes the calls; null for the member under analysis.</param>
internal sealed class CallSummaries(Callees callees, Func<Question, Summary> ask, Question? asking) : ISummaries
{
    // An object leads into all the code that touches it, where a delegate leads only to where it is run or kept.
    private const int DeepestContainerCall = 6;
    private const int MostBodiesForContainer = 8;

    public Summary Of(CallStep call, Input input, Shape shape)
    {
        if (input.Parameter is { } parameter && shape.CanRun
            && callees.Settings.Find(call.Method, parameter, call.Operation.Syntax.SyntaxTree) is { } declared)
        {
            return LibrarySummary.Of(call, input, shape, declared);
        }

        // Static fields are followed only into their own type's methods.
        if (input.Port == Port.Static && !IsInFieldOf(call.Method.ContainingType, shape))
        {
            return Summary.Nothing;
        }

        var bodies = BodiesOf(call, input, shape);
        if (bodies.Length == 1 && shape.Cargo == Cargo.Lazy && QueryConventions.OnlyExtends(bodies[0], input.Parameter))
        {
            return LibrarySummary.Of(call, input, shape, Effect.Defers);
        }

        if (bodies.Length > 0)
        {
            return OfBodies(call, bodies, input.Port, shape);
        }

        if (input.Port.Kind is not (PortKind.Receiver or PortKind.Parameter))
        {
            return Summary.Nothing;
        }

        var isResultDropped = call.Operation.Parent?.Kind == OperationKind.ExpressionStatement;
        var effect = Callees.EffectOf(call.Method, input.Parameter, shape.Cargo, isResultDropped);
        return LibrarySummary.Of(call, input, shape, effect).Union(CallbackSummary.Of(call, input, shape, this));
    }

    private static bool IsInFieldOf(INamedTypeSymbol type, Shape shape) =>
        !shape.IsDirect && shape.Path[0] is ISymbol field && type.InheritsFrom(field.ContainingType);

    private IMethodSymbol[] BodiesOf(CallStep call, Input input, Shape shape)
    {
        if (call.NamedLambda is { } lambda && input.Port != Port.Receiver)
        {
            return [lambda];
        }

        if (call.Method.MethodKind == MethodKind.AnonymousFunction)
        {
            return [call.Method];
        }

        var exactType = call.IsVirtual ? ExactTypeOf(call.InputAt(Port.Receiver)?.Place) : null;
        var holderType = input.Port == Port.Receiver && !shape.IsDirect ? (shape.Path[0] as ISymbol)?.ContainingType : null;
        return callees.Implementations.Of(call.Method, call.IsVirtual, exactType ?? holderType, exactType is not null);
    }

    private Summary OfBodies(CallStep call, IMethodSymbol[] bodies, Port port, Shape shape)
    {
        var depth = shape.IsDirect ? 0 : (asking?.Depth ?? 0) + (LeadsDeeper(call) ? 1 : 0);
        if (depth > DeepestContainerCall || (!shape.IsDirect && bodies.Length > MostBodiesForContainer))
        {
            return Summary.Unchecked;
        }

        var summary = Summary.Nothing;
        foreach (var body in bodies)
        {
            summary = summary.Union(ask(new Question(body, port, shape, depth)));
        }

        return summary;
    }

    // Recursion leads into no new code, and nor does a call that is followed anyway for the delegate that it passes on.
    private bool LeadsDeeper(CallStep call) =>
        !call.Method.OriginalDefinition.IsSameAs(asking?.Method)
        && !call.Inputs.Exists(static input =>
            input.Place is { Root.Port.Kind: PortKind.Parameter, Path.IsEmpty: true } && input.Place.Type.IsInvocable());

    private static INamedTypeSymbol? ExactTypeOf(Place? receiver)
    {
        var position = int.MaxValue;
        while (receiver is { Path.IsEmpty: true, Root: { Port: null, Definitions.Count: 1 } root } && root.Definitions[0].Position < position)
        {
            if (root.Definitions[0] is CallStep { IsConstruction: true } creation)
            {
                return creation.Method.ContainingType;
            }

            position = root.Definitions[0].Position;
            receiver = (root.Definitions[0] as MoveStep)?.Source;
        }

        return null;
    }
}
