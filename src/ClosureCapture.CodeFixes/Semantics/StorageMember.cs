using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>Finds a field or auto-property that a closure reads as it would a variable: a static one, or one of <c>this</c>.</summary>
internal static class StorageMember
{
    /// <returns>Null if reading it may have a side effect, or the bodies also read it on another object.</returns>
    public static CapturedVariable? Named(string name, IEnumerable<SyntaxNode> bodies, MemberIndex member)
    {
        var reads = Reads(name, bodies, member).ToList();
        return reads.Count > 0 && IsStorage(reads[0].Member) && reads.TrueForAll(read => SymbolEqualityComparer.Default.Equals(read.Member, reads[0].Member) && IsOwn(read))
            ? member.VariableOf(reads[0].Member)
            : null;
    }

    public static bool IsRead(string name, IEnumerable<SyntaxNode> bodies, MemberIndex member) => Reads(name, bodies, member).Any(IsOwn);

    // Each thread has its own thread-static field, so the closure never saw the one that a copy would read.
    public static bool IsStorage(ISymbol symbol) => symbol switch
    {
        IFieldSymbol => !symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ThreadStaticAttribute)),
        IPropertySymbol { IsAbstract: false, IsVirtual: false, IsOverride: false, IsExtern: false, DeclaringSyntaxReferences: { Length: 1 } sources } =>
            sources[0].GetSyntax() is ParameterSyntax
            || sources[0].GetSyntax() is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors } declaration
            && !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
            && accessors.Any(accessor => accessor is { Keyword.ValueText: "get", Body: null, ExpressionBody: null }),
        _ => false,
    };

    private static bool IsOwn(IMemberReferenceOperation read) => read.Instance is null || read.Instance.IsThis();

    private static IEnumerable<IMemberReferenceOperation> Reads(string name, IEnumerable<SyntaxNode> bodies, MemberIndex member) =>
        bodies.SelectMany(body => member.Identifiers(name, body.Span))
            .Select(token => token.Parent).OfType<SimpleNameSyntax>()
            .Select(use => member.Model.GetOperation(NameBinding.WithQualifier(use)) ?? member.Model.GetOperation(use.Parent!))
            .OfType<IMemberReferenceOperation>()
            .Where(read => read.Member.Name == name);
}
