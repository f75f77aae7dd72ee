using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>A copy of an assembly file in memory. The file is closed before this exists, and nothing in it is ever loaded or run.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The reader holds only managed memory, and lives as long as the compilation.")]
internal sealed class AssemblyImage
{
    private const int LargestFile = 64 << 20;
    private const int DeepestNesting = 32;

    private readonly ImmutableArray<byte> bytes;
    private readonly PEReader reader;
    private readonly Lazy<bool> hasStubs;

    private AssemblyImage(ImmutableArray<byte> bytes)
    {
        this.bytes = bytes;
        reader = new PEReader(bytes);
        Metadata = reader.GetMetadataReader(MetadataReaderOptions.None);
        ModuleId = Metadata.GetGuid(Metadata.GetModuleDefinition().Mvid);
        ReferencedNames = [.. Metadata.AssemblyReferences.Select(reference => Metadata.GetString(Metadata.GetAssemblyReference(reference).Name))];
        hasStubs = new(() => Metadata.MethodDefinitions.Any(method => BodyOf(method) is { Size: < 4 } body && IsThrowNull(body)));
    }

    public MetadataReader Metadata { get; }

    public Guid ModuleId { get; }

    public string[] ReferencedNames { get; }

    /// <summary>Whether some body is just <c>throw null</c>, as in a reference assembly that is not marked as one.</summary>
    public bool HasStubs => hasStubs.Value;

    /// <returns>Null if the file cannot be read, or is no managed assembly.</returns>
    public static AssemblyImage? Open(string path) => Guarded(() =>
    {
        // Others may rewrite or delete the file meanwhile. A file that is no regular one has no length, and is left alone.
        if (new FileInfo(path) is not { Exists: true, Length: > 0 and <= LargestFile })
        {
            return null;
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var image = new AssemblyImage(ImmutableArray.Create(new BinaryReader(file).ReadBytes((int)Math.Min(file.Length, LargestFile))));
        return image.Metadata.IsAssembly && image.HasSoundTypeNames() ? image : null;
    });

    /// <summary>Damaged metadata or IL can fail in any way, and all of them mean that the answer is not known.</summary>
    public static T? Guarded<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Roslyn allocates for as many parameters as a signature claims, so a file that the compiler has not read is checked first.</summary>
    public PortableExecutableReference ToReference() =>
        Metadata.MethodDefinitions.All(method => HasRoomForParameters(Metadata.GetMethodDefinition(method).Signature))
        && Metadata.PropertyDefinitions.All(property => HasRoomForParameters(Metadata.GetPropertyDefinition(property).Signature))
        && Metadata.MemberReferences.Select(Metadata.GetMemberReference).All(member => member.GetKind() == MemberReferenceKind.Field || HasRoomForParameters(member.Signature))
            ? MetadataReference.CreateFromImage(bytes)
            : throw new BadImageFormatException();

    /// <returns>Null for a method that is abstract, native, or made asynchronous by the runtime.</returns>
    public MethodBodyBlock? BodyOf(MethodDefinitionHandle handle)
    {
        const MethodImplAttributes Async = (MethodImplAttributes)0x2000;
        var method = Metadata.GetMethodDefinition(handle);
        var isPlainIL = (method.ImplAttributes & (MethodImplAttributes.CodeTypeMask | Async)) == MethodImplAttributes.IL;
        return isPlainIL && method.RelativeVirtualAddress != 0 ? reader.GetMethodBody(method.RelativeVirtualAddress) : null;
    }

    private static bool IsThrowNull(MethodBodyBlock body) => body.GetILContent().SequenceEqual(new[] { (byte)ILOpCode.Ldnull, (byte)ILOpCode.Throw });

    private bool HasRoomForParameters(BlobHandle handle)
    {
        var signature = Metadata.GetBlobReader(handle);
        var arity = signature.ReadSignatureHeader().IsGeneric ? signature.ReadCompressedInteger() : 0;
        return arity <= ushort.MaxValue && signature.ReadCompressedInteger() < signature.RemainingBytes;
    }

    // Roslyn follows these links by recursion, so a circle of them would overflow the compiler's stack.
    private bool HasSoundTypeNames() =>
        Metadata.TypeReferences.All(type => EndsSoon(type, inner => Metadata.GetTypeReference((TypeReferenceHandle)inner).ResolutionScope))
        && Metadata.TypeDefinitions.All(type => EndsSoon(type, inner => Metadata.GetTypeDefinition((TypeDefinitionHandle)inner).GetDeclaringType()));

    private static bool EndsSoon(EntityHandle type, Func<EntityHandle, EntityHandle> outerOf)
    {
        var (kind, depth) = (type.Kind, 0);
        for (; depth < DeepestNesting && type.Kind == kind && MetadataTokens.GetRowNumber(type) > 0; depth++)
        {
            type = outerOf(type);
        }

        return depth < DeepestNesting;
    }
}
