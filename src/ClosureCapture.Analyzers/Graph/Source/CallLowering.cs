using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Lowers calls and delegate creations, listing everything that the callee can see.</summary>
internal sealed class CallLowering(
    SourceSlots slots, SourceSteps steps, Values values, RecentElements recentElements, ConditionLowering conditions, MemberContext member)
{
    /// <summary>The first call since this was reset from which control does not come back.</summary>
    public CallStep? FinalCall { get; set; }

    public Place? Invoke(IInvocationOperation call)
    {
        // Disposing the enumerator of a foreach does nothing to the collection.
        if (call.IsImplicit && call.TargetMethod.IsDisposal() && call.Syntax.Parent is CommonForEachStatementSyntax)
        {
            return null;
        }

        if (call.TargetMethod.Name == "<Clone>$")
        {
            var clone = slots.NewTemporary(call.Type);
            steps.AddAuxiliary(new AssignStep(call, clone, values[call.Instance]) { IsClone = true });
            return clone;
        }

        recentElements.NoteCall(call);
        var result = Call(call, call.TargetMethod, call.Instance, call.Arguments, call.Type);

        // A caller that picks one closure by its key, and finds ours, will not ask for that one again unless it has replaced it.
        if (call is { TargetMethod.MethodKind: MethodKind.DelegateInvoke, Instance: IPropertyReferenceOperation { Arguments.Length: 1 } entry }
            && entry.Arguments[0].Value is IParameterReferenceOperation && values[entry.Instance] is { } table)
        {
            steps.AddAuxiliary(new RemoveStep(call, table, null));
        }

        return result;
    }

    /// <param name="value">What a setter is given after its arguments.</param>
    public Place? Call(
        IOperation operation, IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments, ITypeSymbol? resultType, Place? value = null)
    {
        var (places, constants) = (new Place?[method.Parameters.Length], new int?[method.Parameters.Length]);
        foreach (var argument in arguments)
        {
            if (argument.Parameter?.Ordinal is { } ordinal && ordinal < places.Length)
            {
                (places[ordinal], constants[ordinal]) = (values[argument], ArgumentTests.ConstantOf(values.Uncaptured(argument.Value)));
            }
        }

        if (value is not null && places.Length > 0)
        {
            places[places.Length - 1] = value;
        }

        var result = Call(operation, method, instance, places, resultType, constants);
        foreach (var argument in arguments.Where(static argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out))
        {
            conditions.NoteWrite(operation, (argument.Value as IDeclarationExpressionOperation)?.Expression ?? argument.Value, null);
        }

        return result;
    }

    /// <param name="arguments">By parameter.</param>
    public Place? Call(IOperation operation, IMethodSymbol method, IOperation? instance, Place?[] arguments, ITypeSymbol? resultType, int?[]? constants = null)
    {
        var namedLambda = method.MethodKind == MethodKind.DelegateInvoke && instance is ILocalReferenceOperation local
            && member.Captures.NamedLambdas.TryGetValue(local.Local, out var closure) ? closure.Symbol : null;
        var inputs = ImplicitInputs(namedLambda ?? method, values[instance]);
        foreach (var parameter in method.Parameters)
        {
            if (arguments.ElementAtOrDefault(parameter.Ordinal) is { } place)
            {
                inputs.Add(new Input(Port.Parameter(parameter.Ordinal), place, parameter));
            }
        }

        var step = new CallStep(operation, method, inputs, ResultOf(operation, resultType))
        {
            Constants = constants ?? [],
            IsVirtual = method.IsOverridable() && instance?.Syntax is not BaseExpressionSyntax,
            IsConstruction = operation.Kind == OperationKind.ObjectCreation,
            IsResultDropped = operation.Parent?.Kind == OperationKind.ExpressionStatement,
            MayTimeOut = operation is IInvocationOperation wait && Timeouts.MayExpire(wait),
            NamedLambda = namedLambda,
        };
        steps.Add(step);
        if (operation.Kind == OperationKind.Invocation)
        {
            conditions.NoteCall(operation, inputs);
            FinalCall ??= member.Traits.NeverReturns(method) && !resultType.IsAwaitable() ? step : null;
        }

        return step.Result;
    }

    public Place Defer(IOperation operation, IMethodSymbol method, Place? receiver, bool isVirtual)
    {
        var result = slots.NewTemporary(operation.Parent?.Type);
        steps.Add(new CallStep(operation, method, ImplicitInputs(method, receiver), result) { IsDeferred = true, IsVirtual = isVirtual });
        return result;
    }

    private Place? ResultOf(IOperation call, ITypeSymbol? type)
    {
        // An untyped collection, such as an array to foreach, says what its elements are only in the cast that follows.
        if (type?.SpecialType == SpecialType.System_Object && call.Parent is IConversionOperation cast)
        {
            type = cast.Type;
        }

        // Even a number can stand for the object that returned it: fake.Count().Returns(() => i).
        var isExtended = call.Parent is IArgumentOperation { Parameter: { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } } };
        return isExtended && type is not null ? slots.NewTemporary(type) : values.NewTemporary(type);
    }

    private List<Input> ImplicitInputs(IMethodSymbol method, Place? receiver)
    {
        List<Input> inputs = receiver is null ? [] : [new Input(Port.Receiver, receiver)];
        if (method.IsClosure() && member.Captures.Closures.TryGetValue(method.OriginalDefinition, out var closure))
        {
            foreach (var variable in closure.Captured.Where(static variable => Place.IsNeededFor(variable.Type)))
            {
                inputs.Add(new Input(Port.Captured(variable.Symbol), new Place(slots.Of(variable.Symbol), variable.Type)));
            }

            if (closure.UsesThis && receiver is null)
            {
                inputs.Add(new Input(Port.Receiver, new Place(slots.Of(Port.Receiver), method.ContainingType)));
            }
        }

        if (method.MethodKind is not (MethodKind.DelegateInvoke or MethodKind.AnonymousFunction) && member.Traits.MayHaveBody(method))
        {
            inputs.Add(new Input(Port.Static, new Place(slots.Of(Port.Static), method.ContainingType)));
        }

        return inputs;
    }
}
