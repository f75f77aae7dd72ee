using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Tests.Assemblies;

/// <summary>A case whose helpers have moved into a second assembly.</summary>
internal sealed class SplitCase
{
    private const string FunctionsClass = "MovedFunctions";

    private readonly CaseFile program;
    private readonly string helpers;

    public SplitCase(CaseFile original, SyntaxNode root, IReadOnlyList<MemberDeclarationSyntax> moved)
    {
        var kept = Without(root, moved);
        var rest = Without(root, Helpers.Members(root).Except(moved));
        var exported = rest.ReplaceNodes(Helpers.Members(rest), (member, _) => Exported(member));

        program = original with { Source = kept.ToFullString() };
        helpers = $"{exported.ToFullString()}\npublic static partial class {FunctionsClass};";
    }

    /// <exception cref="InvalidOperationException">The helpers do not compile.</exception>
    public Compilation Compile(LibraryForm form) =>
        program.Compile()
            .AddSyntaxTrees(Compiler.Parse($"global using static {FunctionsClass};", "Functions.cs"))
            .AddReferences(Compiler.Compile([Compiler.Parse(helpers, "Helpers.cs")], program.Library, program.LibraryForm).AsLibrary("Helpers", form));

    public override string ToString() => $"{program.Source}\n// ---- Helpers.dll\n{helpers}";

    private static SyntaxNode Without(SyntaxNode root, IEnumerable<SyntaxNode> members) => root.RemoveNodes(members, SyntaxRemoveOptions.KeepDirectives)!;

    private static MemberDeclarationSyntax Exported(MemberDeclarationSyntax member)
    {
        if (member is GlobalStatementSyntax { Statement: LocalFunctionStatementSyntax function })
        {
            var method = function.WithModifiers(With(With(function.Modifiers, SyntaxKind.StaticKeyword), SyntaxKind.PublicKeyword));
            return SyntaxFactory.ParseMemberDeclaration($"public static partial class {FunctionsClass} {{\n{method.ToFullString()}\n}}\n")!;
        }

        // What is private stays so: the analyzer may rely on nobody else reaching it.
        var opened = member.ReplaceNodes(
            member.DescendantNodesAndSelf().OfType<MemberDeclarationSyntax>().Where(inner => inner == member || inner.Modifiers.Any(SyntaxKind.InternalKeyword)),
            (_, inner) => inner.WithModifiers(With([.. inner.Modifiers.Where(modifier => !IsAccessibility(modifier))], SyntaxKind.PublicKeyword)));
        return opened.ReplaceNodes(
            opened.DescendantNodes().OfType<AccessorDeclarationSyntax>().Where(accessor => accessor.Modifiers.Any(SyntaxKind.InternalKeyword)),
            (_, accessor) => accessor.WithModifiers([]));
    }

    private static bool IsAccessibility(SyntaxToken modifier) => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()) || modifier.IsKind(SyntaxKind.FileKeyword);

    private static SyntaxTokenList With(SyntaxTokenList modifiers, SyntaxKind kind) =>
        modifiers.Any(kind) ? modifiers : modifiers.Insert(0, SyntaxFactory.Token(kind).WithTrailingTrivia(SyntaxFactory.Space));
}
