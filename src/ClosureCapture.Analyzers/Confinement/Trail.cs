using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Calls.Assumed;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Confinement;

/// <summary>
/// Follows what carries a closure through one function, from each value to the code that takes it, with no regard to order.
/// A trail ends where the carrier is run or dropped. Any other fate, and any doubt, leaves it open.
/// </summary>
/// <param name="entry">How the carrier came in; null in the function that makes the closure.</param>
internal sealed class Trail(Extents extents, Callees callees, Handover? entry)
{
    // Beside Runs or Copies, Returns is about the elements that came out. No async lambda gets as far as a library's effect.
    private const Effect DoneOnReturn = Effect.Runs | Effect.Begins | Effect.Copies | Effect.Returns;

    // Bounds the recursion, and ends a circle such as query = query.Where(…).
    private int stepsLeft = 32;

    /// <summary>Code that contains all that the trail has reached.</summary>
    public IOperation? Extent { get; private set; }

    public bool Ends(IOperation value, Carrier carrier) => stepsLeft-- > 0 && value.Consumer() switch
    {
        _ when Use.CallTaking(value) is var (call, parameter) => ExtendTo(call) && EndsAt(call, parameter, carrier),
        ITranslatedQueryOperation query => Ends(query, carrier),
        IForEachLoopOperation loop => carrier == Carrier.Sequence && MeansWhatItSays(GetEnumeratorOf(loop)) && ExtendTo(loop),
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => EndsInLocal(declarator.Symbol, value, carrier),
        IAssignmentOperation { Parent: IExpressionStatementOperation } overwrite when overwrite.Target == value => true,
        ISimpleAssignmentOperation { Parent: IExpressionStatementOperation, Target: ILocalReferenceOperation local } =>
            EndsInLocal(local.Local, value, carrier),
        IReturnOperation { Kind: OperationKind.Return } => carrier == Carrier.Sequence && ReturnsSequence(entry?.Parameter.ContainingSymbol),
        IPropertyReferenceOperation { Property.Name: "Current" or "Count" } read =>
            carrier == Carrier.Sequence && MeansWhatItSays(read.Property) && ExtendTo(read),
        IBinaryOperation comparison => comparison.ComparedWithNull() is not null,
        IIsPatternOperation test => test.Pattern.IsNullPattern(),
        var other => other?.Kind is OperationKind.ExpressionStatement or OperationKind.NameOf,
    };

    /// <summary>A variable that seems to have no mention may go by another symbol, as an extension block's parameter does.</summary>
    public bool EndsIn(IOperation scope, ISymbol variable, Carrier carrier)
    {
        var isMentioned = false;
        foreach (var mention in extents.MentionsOf(variable, scope.Root()))
        {
            // Enclosing stops at a closure, so a mention inside one leaves the trail open.
            if (!mention.Enclosing().Contains(scope) || !Ends(mention, carrier))
            {
                return false;
            }

            isMentioned = true;
        }

        return isMentioned;
    }

    private bool EndsInLocal(ILocalSymbol local, IOperation value, Carrier carrier)
    {
        foreach (var outer in value.Enclosing())
        {
            if (outer.Kind == OperationKind.Block && local is { IsRef: false, Locations: { Length: 1 } declared }
                && outer.Syntax.Span.Contains(declared[0].SourceSpan))
            {
                return ExtendTo(outer) && EndsIn(outer, local, carrier);
            }
        }

        return false;
    }

    private bool EndsAt(IInvocationOperation call, IParameterSymbol? parameter, Carrier carrier) => EffectOf(call, parameter, carrier) switch
    {
        Effect.Defers => ReturnsSequence(call.TargetMethod) && carrier != Carrier.AsyncDelegate && Ends(call, Carrier.Sequence),
        Effect.Returns => Ends(call, carrier),
        Effect.Starts => call.Awaiter() is { } wait && ExtendTo(wait),
        var effect => (effect & ~DoneOnReturn) == 0,
    };

    private Effect EffectOf(IInvocationOperation call, IParameterSymbol? parameter, Carrier carrier)
    {
        var method = call.TargetMethod;
        var declared = parameter is not null ? callees.Settings.Find(method, parameter, call.Syntax.SyntaxTree)
            : MeansWhatItSays(method) ? Conventions.OfLanguage(method, null) : null;
        if (declared is null && callees.Implementations.IsDeclaredHere(method))
        {
            return parameter is { RefKind: RefKind.None } ? EffectOfSource(call, parameter, carrier) : Effect.Unknown;
        }

        // Only the flow analysis knows which libraries look after a delegate's task.
        if (carrier == Carrier.AsyncDelegate)
        {
            return parameter is null && method.MethodKind == MethodKind.DelegateInvoke ? Effect.Starts : Effect.Unknown;
        }

        var (cargo, isResultDropped) = (carrier == Carrier.Sequence ? Cargo.Lazy : Cargo.Delegate, call.Parent is IExpressionStatementOperation);
        return declared ?? (call.IsVirtual ? Effect.Unknown : Callees.EffectOf(method, parameter, cargo, isResultDropped));
    }

    // If no body keeps anything, each one's own signature says when it is done: an interface may declare a lazy result as a T.
    private Effect EffectOfSource(IInvocationOperation call, IParameterSymbol parameter, Carrier carrier)
    {
        var bodies = callees.Implementations.Of(call.TargetMethod, call.IsVirtual, null, false);
        if (bodies.Length == 0 || (call.IsVirtual && callees.Implementations.HasUnreadable(call.TargetMethod)))
        {
            return Effect.Unknown;
        }

        if (bodies.Length == 1 && carrier == Carrier.Sequence && QueryConventions.OnlyExtends(bodies[0], parameter))
        {
            return Effect.Defers;
        }

        var effect = Effect.Ignores;
        foreach (var body in bodies)
        {
            if (stepsLeft-- <= 0 || !extents.IsUsedUp(new Handover(body.Parameters[parameter.Ordinal], carrier, (entry?.Depth ?? 0) + 1)))
            {
                return Effect.Unknown;
            }

            effect |= ReturnsSequence(body) ? Effect.Defers : body.IsAsync ? Effect.Starts : Effect.Runs;
        }

        return effect;
    }

    // A member with a body in this compilation can keep its receiver, whatever it is called.
    private bool MeansWhatItSays(ISymbol? member) =>
        member is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } || (member is not null && !callees.Implementations.IsDeclaredHere(member));

    private static IMethodSymbol? GetEnumeratorOf(IForEachLoopOperation loop) =>
        loop.Syntax is CommonForEachStatementSyntax syntax ? loop.SemanticModel.GetForEachStatementInfo(syntax).GetEnumeratorMethod : null;

    private static bool ReturnsSequence(ISymbol? function) =>
        function is IMethodSymbol { ReturnType: var result } && (result.IsLazySequence() || result.Name is "IEnumerator" or "IAsyncEnumerator");

    /// <returns>Always true, so that it can stand in a chain of conditions.</returns>
    private bool ExtendTo(IOperation code)
    {
        // A query's clauses stand side by side in the text, though each call takes the one before it.
        var whole = code;
        while (Extent is not null && !(whole.Contains(Extent) && whole.Contains(code)) && whole.Parent is { } outer)
        {
            whole = outer;
        }

        Extent = whole;
        return true;
    }
}
