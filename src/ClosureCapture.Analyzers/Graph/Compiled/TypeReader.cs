using System.Collections.Concurrent;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>What the type parameters in a signature stand for.</summary>
internal sealed record GenericScope(IReadOnlyList<ITypeSymbol> OfType, IReadOnlyList<ITypeSymbol> OfMethod)
{
    public static GenericScope Of(IMethodSymbol method) => new(method.ContainingType.AllTypeArguments(), method.TypeArguments);
}

/// <summary>
/// Turns one assembly's type tokens and signatures into symbols. A type that cannot be found is <c>object</c>.
/// The library's own signature decoder trusts the lengths and the depth that it reads, which a damaged file does not deserve.
/// </summary>
internal sealed class TypeReader(MetadataReader metadata, Compilation compilation, IAssemblySymbol assembly)
{
    private const int Deepest = 32;

    private readonly ConcurrentDictionary<EntityHandle, INamedTypeSymbol?> named = new();

    public ITypeSymbol Object => compilation.ObjectType;

    public ITypeSymbol TypeOf(EntityHandle token, GenericScope scope)
    {
        if (token.Kind != HandleKind.TypeSpecification)
        {
            return Named(token) ?? Object;
        }

        var signature = metadata.GetBlobReader(metadata.GetTypeSpecification((TypeSpecificationHandle)token).Signature);
        return Read(ref signature, scope);
    }

    public ITypeSymbol ArrayOf(ITypeSymbol element) => compilation.CreateArrayTypeSymbol(element);

    public List<ITypeSymbol> ReadList(ref BlobReader signature, int count, GenericScope scope, int depth = 0)
    {
        var types = new List<ITypeSymbol>();
        while (types.Count < count)
        {
            types.Add(Read(ref signature, scope, depth));
        }

        return types;
    }

    /// <summary>A reference to a type is read as that type.</summary>
    public ITypeSymbol Read(ref BlobReader signature, GenericScope scope, int depth = 0)
    {
        switch (depth++ < Deepest ? signature.ReadSignatureTypeCode() : SignatureTypeCode.Invalid)
        {
            case SignatureTypeCode.TypeHandle:
                return Named(signature.ReadTypeHandle()) ?? Object;
            case SignatureTypeCode.GenericTypeInstance:
                var definition = Read(ref signature, scope, depth);
                return Construct(definition as INamedTypeSymbol, ReadList(ref signature, signature.ReadCompressedInteger(), scope, depth)) ?? Object;
            case SignatureTypeCode.GenericTypeParameter:
                return scope.OfType.ElementAtOrDefault(signature.ReadCompressedInteger()) ?? Object;
            case SignatureTypeCode.GenericMethodParameter:
                return scope.OfMethod.ElementAtOrDefault(signature.ReadCompressedInteger()) ?? Object;
            case SignatureTypeCode.SZArray:
                return ArrayOf(Read(ref signature, scope, depth));
            case SignatureTypeCode.Array:
                var element = Read(ref signature, scope, depth);
                signature.ReadCompressedInteger();
                SkipNumbers(ref signature);
                SkipNumbers(ref signature);
                return ArrayOf(element);
            case SignatureTypeCode.RequiredModifier or SignatureTypeCode.OptionalModifier:
                signature.ReadTypeHandle();
                return Read(ref signature, scope, depth);
            case SignatureTypeCode.ByReference or SignatureTypeCode.Pinned or SignatureTypeCode.Sentinel:
                return Read(ref signature, scope, depth);
            case SignatureTypeCode.Pointer:
                return compilation.CreatePointerTypeSymbol(Read(ref signature, scope, depth));
            case SignatureTypeCode.FunctionPointer:
                signature.ReadSignatureHeader();
                ReadList(ref signature, signature.ReadCompressedInteger() + 1, scope, depth);
                return compilation.CreatePointerTypeSymbol(Object);
            case var code when Enum.TryParse<SpecialType>("System_" + code, out var primitive):
                return compilation.GetSpecialType(primitive);
            default:
                throw new BadImageFormatException();
        }
    }

    private static void SkipNumbers(ref BlobReader signature)
    {
        for (var left = signature.ReadCompressedInteger(); left > 0; left--)
        {
            signature.ReadCompressedInteger();
        }
    }

    // Metadata lists the arguments of the types around a nested type too.
    private static INamedTypeSymbol? Construct(INamedTypeSymbol? definition, List<ITypeSymbol> arguments)
    {
        if (definition is null || definition.AllTypeArguments().Count != arguments.Count)
        {
            return null;
        }

        var inherited = arguments.Count - definition.Arity;
        var type = inherited == 0 ? definition : NestedIn(Construct(definition.ContainingType, arguments.GetRange(0, inherited)), definition.MetadataName);
        return definition.Arity == 0 ? type : type?.Construct([.. arguments.Skip(inherited)]);
    }

    private static INamedTypeSymbol? NestedIn(INamedTypeSymbol? outer, string name) => outer?.GetTypeMembers().FirstOrDefault(nested => nested.MetadataName == name);

    private INamedTypeSymbol? Named(EntityHandle token) => named.GetOrAdd(token, Find);

    private INamedTypeSymbol? Find(EntityHandle token)
    {
        if (token.Kind == HandleKind.TypeDefinition)
        {
            var type = metadata.GetTypeDefinition((TypeDefinitionHandle)token);
            return type.GetDeclaringType() is { IsNil: false } outer ? NestedIn(Named(outer), metadata.GetString(type.Name)) : TopLevel(assembly, type.Namespace, type.Name);
        }

        var reference = metadata.GetTypeReference((TypeReferenceHandle)token);
        return reference.ResolutionScope is var scope && scope.Kind == HandleKind.TypeReference
            ? NestedIn(Named(scope), metadata.GetString(reference.Name))
            : TopLevel(
                scope.Kind == HandleKind.AssemblyReference ? assembly.Modules.First().ReferencedAssemblySymbols[MetadataTokens.GetRowNumber(scope) - 1] : assembly,
                reference.Namespace,
                reference.Name);
    }

    private INamedTypeSymbol? TopLevel(IAssemblySymbol owner, StringHandle space, StringHandle name)
    {
        var fullName = SymbolNames.Join(metadata.GetString(space), metadata.GetString(name));
        return (owner.GetTypeByMetadataName(fullName) ?? owner.ResolveForwardedType(fullName)) is { TypeKind: not TypeKind.Error } type ? type : null;
    }
}
