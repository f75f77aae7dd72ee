using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>Lowers the methods of one compiled assembly. Any thread may use it; each graph is its caller's own.</summary>
/// <param name="assembly">The image's symbol in a compilation that imports private members.</param>
internal sealed class CompiledGraphs(AssemblyImage image, Compilation compilation, IAssemblySymbol assembly)
{
    private const int LargestBody = 64 << 10;

    private readonly MemberReader members = new(image.Metadata, new TypeReader(image.Metadata, compilation, assembly));

    /// <returns>Null if the method has no body that can be understood.</returns>
    public FunctionGraph? Of(IMethodSymbol declared, IMemberTraits traits, CancellationToken cancellationToken) => AssemblyImage.Guarded(() =>
    {
        var method = declared.ContainingType.IsExtensionBlock() ? ImplementationOf(declared) : declared;
        if (method is null || BodyOf(method) is not { } body || (body.Instructions.Count <= 2 && image.HasStubs))
        {
            return null;
        }

        // A state machine in a form that is not known, as Visual Basic's or an obfuscator's is, would seem to do nothing.
        var machine = StateMachineIn(body);
        if (machine is null && method.GetAttributes().Any(static attribute => attribute.AttributeClass?.BaseType?.Name == "StateMachineAttribute"))
        {
            return null;
        }

        body = machine is null ? body : BodyOf(machine.MoveNext) ?? throw new BadImageFormatException();
        var variables = new Variables(method, takesReceiverFirst: method.IsStatic && !declared.IsStatic, machine, body.Locals, body.Instructions);
        return new BodyLowering(body, variables, machine, traits).Lower(assembly, cancellationToken);
    });

    private CompiledBody? BodyOf(IMethodSymbol method) =>
        method.MetadataToken != 0 && image.BodyOf((MethodDefinitionHandle)MetadataTokens.EntityHandle(method.MetadataToken)) is { Size: <= LargestBody } block
            ? new CompiledBody(method, block, members)
            : null;

    private static StateMachine? StateMachineIn(CompiledBody body) => body.Instructions
        .Select((instruction, index) => instruction.Code switch
        {
            ILOpCode.Newobj => body.MethodAt(index)?.ContainingType,
            ILOpCode.Stfld or ILOpCode.Ldflda => body.FieldAt(index).Owner,
            _ => null,
        })
        .FirstOrDefault(static type => type?.IsStateMachine() == true) is { } machine ? new StateMachine(machine.OriginalDefinition) : null;

    /// <summary>A member of an extension block is compiled as a static method of the class around it, with the receiver first.</summary>
    private static IMethodSymbol? ImplementationOf(IMethodSymbol member)
    {
        static string Key(IParameterSymbol parameter) => $"{parameter.Type.Name} {parameter.Name}";

        var candidates = member.ContainingType.ContainingType.GetMembers(member.Name).OfType<IMethodSymbol>()
            .Where(method => method.Parameters.Skip(member.IsStatic ? 0 : 1).Select(Key).SequenceEqual(member.Parameters.Select(Key))).ToList();
        return candidates.Count == 1 ? candidates[0] : null;
    }
}
