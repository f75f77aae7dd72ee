using System.Runtime.CompilerServices;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>The names that one file uses. They are gathered once, and only if a fix asks.</summary>
internal sealed class FileIndex
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileIndex> ByTree = new();

    private FileIndex(SyntaxNode root)
    {
        var identifiers = root.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).ToList();
        Identifiers = identifiers.ToLookup(token => token.ValueText);
        InactiveWords = InactiveCode.In(root).SelectMany(InactiveCode.WordsOf).ToImmutableHashSet();
        LocalFunctionsAreCamelCase = AreCamelCase(identifiers.Where(name => name.Parent is LocalFunctionStatementSyntax));
        PrivateMethodsAreCamelCase = AreCamelCase(identifiers.Where(name =>
            name.Parent is MethodDeclarationSyntax method && method.Modifiers.Any(SyntaxKind.PrivateKeyword)));
    }

    public ILookup<string, SyntaxToken> Identifiers { get; }

    public ImmutableHashSet<string> InactiveWords { get; }

    public bool LocalFunctionsAreCamelCase { get; }

    public bool PrivateMethodsAreCamelCase { get; }

    public static FileIndex Of(SyntaxTree tree) => ByTree.GetValue(tree, _ => new FileIndex(tree.GetRoot()));

    // A designer names a handler after its control, as in `okButton_Click`.
    private static bool AreCamelCase(IEnumerable<SyntaxToken> names) =>
        names.Select(name => name.ValueText).Where(name => name.Length > 0 && !name.Contains("_")).Sum(name => char.IsLower(name[0]) ? 1 : -1) > 0;
}
