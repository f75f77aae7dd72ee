using System.Reflection.Metadata;
using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>Lowers calls. Those that stand for something else in the source, such as a property, <c>+=</c> or <c>await</c>, become that again.</summary>
internal sealed class CompiledCalls(
    Frame frame, Variables variables, CompiledStorage storage, StateMachine? machine, CompiledLatches latches, CompiledBody body, IMemberTraits traits)
{
    private const int LongMilliseconds = 1000;

    public void Lower(int index)
    {
        var instruction = body.Instructions[index];
        var (shape, isNew) = (body.Members.ShapeOf(instruction.Token), instruction.Code == ILOpCode.Newobj);
        var method = instruction.Code == ILOpCode.Calli ? null : body.MethodAt(index);
        frame.Pop(instruction.Code == ILOpCode.Calli ? 1 : 0);
        var arguments = frame.Pop(shape.ParameterCount);
        var receiver = shape.HasThis && !isNew ? frame.Pop() : null;
        var result = method is null ? CallUnknown(receiver is null ? arguments : [receiver, .. arguments])
            : isNew ? Construct(method, arguments)
            : LowerMachinery(index, method, receiver, arguments) ?? LowerSyntax(method, receiver, arguments) ?? Call(index, method, receiver, arguments);
        if (isNew || shape.ReturnsValue)
        {
            result = method is null ? result : frame.Deciding(result, (receiver ?? arguments.FirstOrDefault())?.Argument?.Through(method, arguments.LastOrDefault()?.Constant));
            frame.Push(method is { Name: "get_Count" or "get_Length" }
                ? result with { Guard = StackValue.NotEmpty(receiver?.Place), IsCount = method.Name == "get_Count" }
                : method is { Name: nameof(Enumerable.Any), Parameters.Length: 1 } ? result with { Guard = StackValue.NotEmpty(arguments[0].Place) }
                : result);
        }
    }

    private StackValue CallUnknown(List<StackValue> values)
    {
        frame.Steps.AddRange(values.Select(static value => value.Place).OfType<Place>().Select(static place => new OpaqueStep(null, place) { MayKeep = true }));
        return StackValue.Unknown;
    }

    private StackValue Construct(IMethodSymbol constructor, List<StackValue> arguments)
    {
        var type = constructor.ContainingType;
        if (type.IsClosureClass())
        {
            variables.Own(type);
            return new StackValue(null, type);
        }

        var result = frame.NewTemporary(type);
        if (type.TypeKind != TypeKind.Delegate)
        {
            frame.Steps.Add(new CallStep(null, constructor, InputsOf(constructor, null, arguments), result.Place) { IsConstruction = true, Constants = arguments.ConvertAll(static argument => argument.Constant) });
        }
        else if (arguments[1].Function is var (target, isVirtual))
        {
            frame.Steps.Add(new CallStep(null, target, InputsOf(target, arguments[0], []), result.Place) { IsDeferred = true, IsVirtual = isVirtual });
        }

        return result;
    }

    /// <returns>Null if the call is no part of a state machine's workings.</returns>
    private StackValue? LowerMachinery(int index, IMethodSymbol method, StackValue? receiver, List<StackValue> arguments)
    {
        switch (method.Name)
        {
            case var name when receiver?.Role is GeneratedField.Builder or GeneratedField.This:
                frame.HasThrown |= name == "SetException";
                frame.Steps.AddRange(name == "SetResult" && arguments.Count == 1 ? [Return(arguments[0])] : []);
                return StackValue.Unknown;

            // An await stores the awaiter, loads it again, and asks whether it is complete. A blocking wait does not ask.
            case WellKnownMemberNames.GetAwaiter when machine is { IsAsync: true } && body.MethodAt(index + 3)?.Name == "get_IsCompleted":
                machine.Awaited = receiver ?? arguments[0];
                return StackValue.Unknown;
            case "get_IsCompleted" when machine?.Awaited is not null:
                return StackValue.Of(1);
            case WellKnownMemberNames.GetResult when machine?.Awaited is { } task:
                var result = frame.NewTemporary(method.ReturnType);
                frame.Steps.Add(new AwaitStep(null, task.Place, result.Place));
                machine.Awaited = null;
                return result;
            default:
                return null;
        }
    }

    public AssignStep Return(StackValue value) => new(null, new Place(frame.Slots.Of(Port.Result), value.Type), value.Place);

    /// <returns>Null if the source had a call here too.</returns>
    private StackValue? LowerSyntax(IMethodSymbol method, StackValue? receiver, List<StackValue> arguments)
    {
        switch (method)
        {
            case { AssociatedSymbol: { } member } when !traits.IsCall(method):
                return Access(method, member, receiver, arguments);
            case { MethodKind: MethodKind.Constructor } when receiver is { IsAddress: true }:
                storage.Store(receiver, Construct(method, arguments));
                return StackValue.Unknown;
            case { Name: nameof(Delegate.Combine) or nameof(Delegate.Remove), ContainingType.SpecialType: SpecialType.System_Delegate } when arguments.Count == 2:
                var (adds, combined) = (method.Name == nameof(Delegate.Combine), frame.NewTemporary(arguments[1].Type ?? method.ReturnType));
                frame.Steps.AddRange(arguments.Select(part => new AssignStep(null, combined.Place?.Inside(AccessPath.Any, null), adds ? part.Place : null)));
                return (adds ? combined : arguments[0]) with { Combination = (arguments[0].Place, arguments[1].Place, adds) };
            case { Name: "<Clone>$" }:
                var clone = frame.NewTemporary(receiver?.Type);
                frame.Steps.Add(new AssignStep(null, clone.Place, receiver?.Place) { IsClone = true });
                return clone;

            // Disposing the enumerator of a foreach does nothing to the collection.
            case not null when method.IsDisposal() && IsEnumerator(receiver?.Type):
            case { MethodKind: MethodKind.Constructor, ContainingType.SpecialType: SpecialType.System_Object }:
                return StackValue.Unknown;
            case { MethodKind: MethodKind.Conversion } when !traits.MayHaveBody(method):
                return arguments[0] with { Constant = null };
            case not null when method.ContainingType.IsHelperClass() && arguments.Count > 0:
                return method.ReturnsByRef ? storage.Load(AccessPath.Any, method.ReturnType, arguments[0]) : StackValue.At(arguments[0].Place, method.ReturnType);
            default:
                return null;
        }
    }

    public static bool IsEnumerator(ITypeSymbol? type) => type.Implements(nameof(System.Collections.IEnumerator)) || type.Implements("IAsyncEnumerator");

    private StackValue Access(IMethodSymbol accessor, ISymbol member, StackValue? receiver, List<StackValue> arguments)
    {
        var type = accessor.ReturnsVoid ? accessor.Parameters.Last().Type : accessor.ReturnType;
        var segment = member is IPropertySymbol { Parameters.Length: > 0 and var indices } ? indices == 1 ? CompiledStorage.IndexOf(arguments[0]) : AccessPath.Any : Field.Of(member);
        var location = storage.Load(segment, type, receiver);
        if (accessor.MethodKind == MethodKind.PropertySet)
        {
            storage.Store(location, arguments.Last(), isMember: segment is Field);
        }
        else if (accessor.MethodKind is MethodKind.EventAdd or MethodKind.EventRemove && location.Place is { } handlers)
        {
            frame.Steps.Add(storage.Combine(handlers, arguments[0].Place, accessor.MethodKind == MethodKind.EventAdd, hasHiddenReaders: true));
        }

        return location with { IsAddress = accessor.ReturnsByRef, PickedFrom = arguments is { Count: 1 } && arguments[0].IsArgument ? receiver?.Place : null };
    }

    private StackValue Call(int index, IMethodSymbol method, StackValue? receiver, List<StackValue> arguments)
    {
        // An untyped collection says what its elements are only in the cast that follows.
        var next = body.Instructions[index + 1];
        var isCast = method.ReturnType.SpecialType == SpecialType.System_Object && next.Code is ILOpCode.Castclass or ILOpCode.Unbox_any;
        var result = frame.NewTemporary(isCast ? body.TypeAt(index + 1) : method.ReturnType);
        var constants = arguments.ConvertAll(static argument => argument.Constant);
        frame.Spill(static place => !place.Path.IsEmpty && place.Type.IsInvocable());
        frame.Steps.Add(new CallStep(null, method, InputsOf(method, receiver, arguments), result.Place)
        {
            Constants = constants,
            IsVirtual = body.Instructions[index].Code == ILOpCode.Callvirt && method.IsOverridable(),
            IsResultDropped = method.ReturnsVoid || next.Code == ILOpCode.Pop,
            MayTimeOut = method.ReturnType.SpecialType == SpecialType.System_Boolean && method.Parameters.Any(parameter =>
                parameter.Type.SpecialType == SpecialType.System_Int32 && constants.ElementAtOrDefault(parameter.Ordinal) is >= 0 and < LongMilliseconds),
        });

        // A caller that picks one closure by its key, and finds ours, will not ask for that one again unless it has replaced it.
        frame.Steps.AddRange(method.MethodKind == MethodKind.DelegateInvoke && receiver?.PickedFrom is { } table ? [new RemoveStep(null, table, null)] : []);
        frame.HasThrown |= method.ReturnsVoid && traits.NeverReturns(method);
        if (method is { Name: nameof(Interlocked.Exchange) or nameof(Interlocked.CompareExchange), ContainingType.Name: nameof(Interlocked) })
        {
            latches.NoteExchange(arguments[0]);
        }

        return result with { Owner = receiver?.Place?.Root };
    }

    // An expression tree refers to its captured variables through the closure class, as a plain object.
    private StackValue AsObject(StackValue argument, IParameterSymbol parameter)
    {
        if (argument.Type is not { } type || !type.IsClosureClass() || parameter.Type.IsClosureClass())
        {
            return argument;
        }

        var whole = frame.NewTemporary(parameter.Type);
        frame.Steps.AddRange(variables.CapturedIn(type).Select(variable => new AssignStep(null, whole.Place?.Inside(AccessPath.Any, null), variable.Place)));
        return whole;
    }

    private List<Input> InputsOf(IMethodSymbol method, StackValue? receiver, List<StackValue> arguments)
    {
        arguments = [.. arguments.Zip(method.Parameters, AsObject)];
        var inputs = arguments.Zip(method.Parameters, static (argument, parameter) => argument.Place is { } place ? new Input(Port.Parameter(parameter.Ordinal), place, parameter) : null)
            .Prepend(receiver?.Place is { } target ? new Input(Port.Receiver, target) : null)
            .Concat(arguments.Prepend(receiver).SelectMany(value => value?.Type is { } type && type.IsClosureClass() ? variables.CapturedIn(type) : []))
            .Append(method.MethodKind != MethodKind.DelegateInvoke && traits.MayHaveBody(method) ? new Input(Port.Static, new Place(frame.Slots.Of(Port.Static), method.ContainingType)) : null);
        return [.. inputs.OfType<Input>().GroupBy(static input => input.Port, static (_, same) => same.First())];
    }
}
