using System.Collections.Concurrent;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace ClosureCapture.Analyzers.Graph.Compiled;

internal sealed record FieldReference(INamedTypeSymbol Owner, string Name, ITypeSymbol Type);

/// <summary>What a call does to the stack, which is known even where the method is not.</summary>
internal sealed record CallShape(int ParameterCount, bool HasThis, bool ReturnsValue);

/// <summary>Turns one assembly's field and method tokens into symbols.</summary>
internal sealed class MemberReader(MetadataReader metadata, TypeReader types)
{
    private static readonly GenericScope NoScope = new([], []);

    private readonly ConcurrentDictionary<EntityHandle, IMethodSymbol?> definitions = new();

    public TypeReader Types => types;

    public List<ITypeSymbol> LocalsOf(MethodBodyBlock body, GenericScope scope)
    {
        if (body.LocalSignature.IsNil)
        {
            return [];
        }

        var signature = Open(metadata.GetStandaloneSignature(body.LocalSignature).Signature, out _);
        return types.ReadList(ref signature, signature.ReadCompressedInteger(), scope);
    }

    public FieldReference FieldOf(EntityHandle token, GenericScope scope)
    {
        var (parent, name, blob) = Parts(token);
        var owner = (INamedTypeSymbol)types.TypeOf(parent, scope);
        var signature = Open(blob, out _);
        return new FieldReference(owner, metadata.GetString(name), types.Read(ref signature, new GenericScope(owner.AllTypeArguments(), [])));
    }

    /// <returns>Null if the method's assembly is not at hand.</returns>
    public IMethodSymbol? MethodOf(EntityHandle token, GenericScope scope)
    {
        var (member, instantiation) = WithoutTypeArguments(token);
        if (types.TypeOf(Parts(member).Parent, scope) is not INamedTypeSymbol owner || definitions.GetOrAdd(member, _ => Find(member, owner.OriginalDefinition)) is not { } definition)
        {
            return null;
        }

        var method = owner.GetMembers(definition.Name).OfType<IMethodSymbol>().FirstOrDefault(candidate => candidate.OriginalDefinition.IsSameAs(definition)) ?? definition;
        if (instantiation.IsNil)
        {
            return method;
        }

        var arguments = Open(instantiation, out _);
        return method.Construct([.. types.ReadList(ref arguments, arguments.ReadCompressedInteger(), scope)]);
    }

    public CallShape ShapeOf(EntityHandle token)
    {
        var signature = OpenMethod(WithoutTypeArguments(token).Member, out var header, out _, out var count);
        return new CallShape(count, header.IsInstance, types.Read(ref signature, NoScope).SpecialType != SpecialType.System_Void);
    }

    private IMethodSymbol? Find(EntityHandle member, INamedTypeSymbol? owner)
    {
        var name = metadata.GetString(Parts(member).Name);
        var signature = OpenMethod(member, out _, out var arity, out var count);
        for (; owner is not null; owner = owner.BaseType?.OriginalDefinition)
        {
            var candidates = owner.GetMembers(name).OfType<IMethodSymbol>().Where(method => method.Arity == arity && method.Parameters.Length == count).ToList();
            if (candidates.Count > 0)
            {
                return candidates.Count == 1 ? candidates[0] : candidates.Find(candidate => member.Kind == HandleKind.MethodDefinition
                    ? candidate.MetadataToken == MetadataTokens.GetToken(member)
                    : Matches(candidate, signature));
            }
        }

        return null;
    }

    private bool Matches(IMethodSymbol candidate, BlobReader signature) =>
        types.ReadList(ref signature, candidate.Parameters.Length + 1, GenericScope.Of(candidate)).Select(Signatures.Of)
            .SequenceEqual(candidate.Parameters.Select(static parameter => parameter.Type).Prepend(candidate.ReturnType).Select(Signatures.Of));

    private (EntityHandle Member, BlobHandle Instantiation) WithoutTypeArguments(EntityHandle token) =>
        token.Kind == HandleKind.MethodSpecification && metadata.GetMethodSpecification((MethodSpecificationHandle)token) is var generic
            ? (generic.Method, generic.Signature)
            : (token, default);

    private (EntityHandle Parent, StringHandle Name, BlobHandle Signature) Parts(EntityHandle member) => member.Kind switch
    {
        HandleKind.MethodDefinition when metadata.GetMethodDefinition((MethodDefinitionHandle)member) is var method => (method.GetDeclaringType(), method.Name, method.Signature),
        HandleKind.FieldDefinition when metadata.GetFieldDefinition((FieldDefinitionHandle)member) is var field => (field.GetDeclaringType(), field.Name, field.Signature),
        HandleKind.MemberReference when metadata.GetMemberReference((MemberReferenceHandle)member) is var reference => (reference.Parent, reference.Name, reference.Signature),
        _ => (default, default, metadata.GetStandaloneSignature((StandaloneSignatureHandle)member).Signature),
    };

    /// <returns>A reader at the return type, which the parameters' types follow.</returns>
    private BlobReader OpenMethod(EntityHandle member, out SignatureHeader header, out int arity, out int parameterCount)
    {
        var signature = Open(Parts(member).Signature, out header);
        arity = header.IsGeneric ? signature.ReadCompressedInteger() : 0;
        parameterCount = signature.ReadCompressedInteger();
        return signature;
    }

    private BlobReader Open(BlobHandle blob, out SignatureHeader header)
    {
        var signature = metadata.GetBlobReader(blob);
        header = signature.ReadSignatureHeader();
        return signature;
    }
}
