using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>An IL instruction in its long form: <c>ldloc.0</c> is <c>ldloc</c> with the operand 0.</summary>
/// <param name="Operand">A number, an index or a token.</param>
/// <param name="Targets">The offsets that it may branch to.</param>
internal sealed record Instruction(int Offset, ILOpCode Code, OpCode Info, int Operand, int[] Targets)
{
    private static readonly Dictionary<int, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(static field => (OpCode)field.GetValue(null)).ToDictionary(static code => (int)(ushort)code.Value);

    public EntityHandle Token => MetadataTokens.EntityHandle(Operand);

    public bool EndsBlock => Info.FlowControl is FlowControl.Branch or FlowControl.Cond_Branch or FlowControl.Return or FlowControl.Throw;

    /// <summary>For an instruction whose operands are not given by a signature. The name of the behaviour has a part for each.</summary>
    public int Pops => Info.StackBehaviourPop == StackBehaviour.Pop0 ? 0 : Info.StackBehaviourPop.ToString().Split('_').Length;

    public bool Pushes => Info.StackBehaviourPush != StackBehaviour.Push0;

    /// <summary>Leaves out prefixes, which change nothing that matters here.</summary>
    public static List<Instruction> ReadAll(BlobReader il)
    {
        var (instructions, offset) = (new List<Instruction>(), 0);
        while (il.RemainingBytes > 0)
        {
            var first = il.ReadByte();
            var info = OpCodesByValue[first == 0xFE ? 0xFE00 | il.ReadByte() : first];
            var (operand, targets) = ReadOperand(ref il, info.OperandType);
            if (info.OpCodeType != OpCodeType.Prefix)
            {
                var (code, implied) = LongForm((ILOpCode)(ushort)info.Value);
                instructions.Add(new Instruction(offset, code, info, implied ?? operand, targets));
                offset = il.Offset;
            }
        }

        return instructions;
    }

    private static (int Operand, int[] Targets) ReadOperand(ref BlobReader il, OperandType type)
    {
        switch (type)
        {
            case OperandType.InlineNone:
                return (0, []);
            case OperandType.ShortInlineVar:
                return (il.ReadByte(), []);
            case OperandType.ShortInlineI:
                return (il.ReadSByte(), []);
            case OperandType.InlineVar:
                return (il.ReadUInt16(), []);
            case OperandType.InlineI8 or OperandType.InlineR:
                return ((int)il.ReadInt64(), []);
            case OperandType.ShortInlineBrTarget:
                return (0, [il.ReadSByte() + il.Offset]);
            case OperandType.InlineBrTarget:
                return (0, [il.ReadInt32() + il.Offset]);
            case OperandType.InlineSwitch:
                var targets = new int[Math.Min(il.ReadUInt32(), (uint)il.RemainingBytes)];
                var end = il.Offset + (targets.Length * sizeof(int));
                for (var index = 0; index < targets.Length; index++)
                {
                    targets[index] = end + il.ReadInt32();
                }

                return (0, targets);
            default:
                return (il.ReadInt32(), []);
        }
    }

    private static (ILOpCode Code, int? Operand) LongForm(ILOpCode code) => code switch
    {
        >= ILOpCode.Ldarg_0 and <= ILOpCode.Ldarg_3 => (ILOpCode.Ldarg, code - ILOpCode.Ldarg_0),
        >= ILOpCode.Ldloc_0 and <= ILOpCode.Ldloc_3 => (ILOpCode.Ldloc, code - ILOpCode.Ldloc_0),
        >= ILOpCode.Stloc_0 and <= ILOpCode.Stloc_3 => (ILOpCode.Stloc, code - ILOpCode.Stloc_0),
        >= ILOpCode.Ldarg_s and <= ILOpCode.Stloc_s => (ILOpCode.Ldarg + (ushort)(code - ILOpCode.Ldarg_s), null),
        >= ILOpCode.Ldc_i4_m1 and <= ILOpCode.Ldc_i4_8 => (ILOpCode.Ldc_i4, (int)code - (int)ILOpCode.Ldc_i4_0),
        ILOpCode.Ldc_i4_s => (ILOpCode.Ldc_i4, null),
        >= ILOpCode.Ldind_i1 and <= ILOpCode.Ldind_ref => (ILOpCode.Ldobj, null),
        >= ILOpCode.Stind_ref and <= ILOpCode.Stind_r8 => (ILOpCode.Stobj, null),
        ILOpCode.Ldelem_ref or ILOpCode.Ldelem_u1 => (ILOpCode.Ldelem, null),
        ILOpCode.Stelem_ref => (ILOpCode.Stelem, null),
        _ => (code.IsBranch() ? code.GetLongBranch() : code, null),
    };
}
