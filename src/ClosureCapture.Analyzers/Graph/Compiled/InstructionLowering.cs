using System.Reflection.Metadata;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>Runs the instructions of a block on a stack of descriptions, and emits a step for each that moves a value.</summary>
internal sealed class InstructionLowering(Frame frame, Variables variables, CompiledStorage storage, CompiledCalls calls, CompiledLatches latches, CompiledBody body)
{
    /// <param name="index">Of an instruction that does not branch.</param>
    public void Lower(int index)
    {
        var instruction = body.Instructions[index];
        if (instruction.Code is ILOpCode.Call or ILOpCode.Callvirt or ILOpCode.Calli or ILOpCode.Newobj)
        {
            calls.Lower(index);
        }
        else if (instruction.Code == ILOpCode.Dup)
        {
            // An optimizing compiler keeps a local on the stack.
            var value = frame.Pop();
            value = value is { IsAddress: false, Place: { Root.IsTemporary: true, Path.IsEmpty: true } } ? frame.Keep(value) : value;
            frame.Stack.AddRange([value, value]);
        }
        else if (instruction.Pushes)
        {
            frame.Push(Evaluate(index, instruction, frame.Pop(instruction.Pops)));
        }
        else
        {
            Execute(index, instruction, frame.Pop(instruction.Pops));
        }
    }

    public StackValue Compare(ILOpCode code, List<StackValue> operands)
    {
        operands.ForEach(latches.NoteTest);
        var open = operands.FindAll(static operand => operand.Constant is null);
        return frame.Deciding(Outcome(operands), open.Count != 1 ? null : open[0].Argument?.Then(value =>
            Outcome(operands.ConvertAll(operand => StackValue.Of(operand.Constant ?? value))).Constant ?? 0));

        StackValue Outcome(List<StackValue> values) => values.Count == 2 ? Comparisons.Of(code, values[0], values[1]) : code == ILOpCode.Brfalse ? Comparisons.Not(values[0]) : values[0];
    }

    private StackValue Evaluate(int index, Instruction instruction, List<StackValue> operands) => instruction.Code switch
    {
        ILOpCode.Ldarg => variables.Argument(instruction.Operand),
        ILOpCode.Ldarga => storage.AddressOf(variables.Argument(instruction.Operand)),
        ILOpCode.Ldloc => variables.Local(instruction.Operand),
        ILOpCode.Ldloca => storage.AddressOf(variables.Local(instruction.Operand)),
        ILOpCode.Ldc_i4 => StackValue.Of(instruction.Operand),
        ILOpCode.Ldnull => StackValue.Of(0),
        ILOpCode.Ldfld or ILOpCode.Ldsfld => storage.Load(body.FieldAt(index), operands.FirstOrDefault()),
        ILOpCode.Ldflda or ILOpCode.Ldsflda => storage.AddressOf(storage.Load(body.FieldAt(index), operands.FirstOrDefault())),
        ILOpCode.Ldelem => ElementOf(operands),
        ILOpCode.Ldelema => storage.AddressOf(ElementOf(operands)),
        ILOpCode.Ldobj => operands[0] with { IsAddress = false, Guard = null },
        ILOpCode.Box when operands[0].Constant == 0 => StackValue.Unknown,
        ILOpCode.Box or ILOpCode.Conv_i4 => operands[0],
        ILOpCode.Castclass or ILOpCode.Unbox or ILOpCode.Unbox_any => Cast(operands[0], body.TypeAt(index)),

        // A foreach over an untyped collection asks whether its enumerator is disposable.
        ILOpCode.Isinst when !CompiledCalls.IsEnumerator(operands[0].Type) => TestType(operands[0], body.TypeAt(index)),
        ILOpCode.Newarr => frame.NewTemporary(body.Members.Types.ArrayOf(body.TypeAt(index))),
        ILOpCode.Ldlen => new StackValue { Guard = StackValue.NotEmpty(operands[0].Place) },
        ILOpCode.Ldftn or ILOpCode.Ldvirtftn when body.MethodAt(index) is { } target => new StackValue { Function = (target, instruction.Code == ILOpCode.Ldvirtftn) },
        >= ILOpCode.Ceq and <= ILOpCode.Clt_un => Compare(instruction.Code, operands),
        ILOpCode.And when operands[1].Constant is { } mask => new StackValue { Argument = operands[0].Argument?.Then(flags => flags & mask) },

        // A switch subtracts the lowest case.
        ILOpCode.Sub when operands[0].Role == GeneratedField.State => new StackValue { Constant = operands[0].Constant - operands[1].Constant },
        ILOpCode.Sub when operands[1].Constant is { } lowest => new StackValue { Argument = operands[0].Argument?.Then(value => value - lowest) },
        _ => StackValue.Unknown,
    };

    private void Execute(int index, Instruction instruction, List<StackValue> operands)
    {
        switch (instruction.Code)
        {
            case ILOpCode.Starg:
                storage.Store(variables.Argument(instruction.Operand), operands[0]);
                break;
            case ILOpCode.Stloc:
                storage.StoreLocal(instruction.Operand, operands[0]);
                break;
            case ILOpCode.Stfld or ILOpCode.Stsfld:
                storage.Store(body.FieldAt(index), operands.Count == 2 ? operands[0] : null, operands.Last());
                break;
            case ILOpCode.Stelem:
                storage.Store(ElementOf(operands), operands[2]);
                break;
            case ILOpCode.Stobj or ILOpCode.Initobj:
                storage.StoreThrough(operands[0], operands.ElementAtOrDefault(1) ?? StackValue.Unknown);
                break;
        }
    }

    private StackValue ElementOf(List<StackValue> operands) =>
        storage.Load(CompiledStorage.IndexOf(operands[1]), (operands[0].Type as IArrayTypeSymbol)?.ElementType ?? body.Members.Types.Object, operands[0]);

    private StackValue TestType(StackValue value, ITypeSymbol type)
    {
        frame.Steps.AddRange(InspectStep.For(null, value.Place) is { } inspection ? [inspection] : []);
        return Cast(value, type) with { MayBeNull = true };
    }

    private static StackValue Cast(StackValue value, ITypeSymbol type) => StackValue.At(value.Place, type) with { Combination = value.Combination, MayBeNull = value.MayBeNull };
}
