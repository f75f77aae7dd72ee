using System.Reflection.Metadata;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>The IL of one method, and the meaning of its tokens.</summary>
internal sealed class CompiledBody(IMethodSymbol method, MethodBodyBlock block, MemberReader members)
{
    private readonly GenericScope scope = GenericScope.Of(method);

    public List<Instruction> Instructions { get; } = Instruction.ReadAll(block.GetILReader());

    public ImmutableArray<ExceptionRegion> Regions => block.ExceptionRegions;

    public MemberReader Members => members;

    public List<ITypeSymbol> Locals => members.LocalsOf(block, scope);

    public ITypeSymbol TypeAt(int index) => members.Types.TypeOf(Instructions[index].Token, scope);

    public FieldReference FieldAt(int index) => members.FieldOf(Instructions[index].Token, scope);

    /// <returns>Null if the instruction names no method, or one that cannot be found.</returns>
    public IMethodSymbol? MethodAt(int index) =>
        Instructions.ElementAtOrDefault(index) is { Info.OperandType: System.Reflection.Emit.OperandType.InlineMethod } call ? members.MethodOf(call.Token, scope) : null;
}
