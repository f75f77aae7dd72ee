using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Tests.Assemblies;

/// <summary>Finds the types and top-level functions of a program that could live in another assembly.</summary>
internal static class Helpers
{
    /// <param name="reported">What the analyzer reports on the program. The code that it points at is no helper.</param>
    public static List<MemberDeclarationSyntax> In(SemanticModel model, IReadOnlyList<Diagnostic> reported)
    {
        var members = Members(model.SyntaxTree.GetRoot());
        var needs = members.ToDictionary(member => member, member => members.Where(IsNeededBy(member, model)).ToList());

        var helpers = members.FindAll(member => CanMove(member) && !reported.Any(found => member.Span.Contains(found.Location.SourceSpan)));
        KeepSelfContained();

        // A quiet program must keep some closure to be quiet about.
        if (reported.Count == 0 && !members.Except(helpers).Any(HasClosure))
        {
            helpers.RemoveAll(HasClosure);
            KeepSelfContained();
        }

        return helpers;

        void KeepSelfContained()
        {
            while (helpers.Find(helper => needs[helper].Except(helpers).Any()) is { } dependent)
            {
                helpers.Remove(dependent);
            }
        }
    }

    /// <summary>The top-level statements and the outermost types.</summary>
    public static List<MemberDeclarationSyntax> Members(SyntaxNode root) =>
    [
        .. root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<MemberDeclarationSyntax>()
            .Where(member => member is not BaseNamespaceDeclarationSyntax),
    ];

    public static bool CanMove(MemberDeclarationSyntax member) => member switch
    {
        GlobalStatementSyntax { Statement: LocalFunctionStatementSyntax function } => !Names(function).Any(name => name.Identifier.Text == "args"),
        GlobalStatementSyntax or TypeDeclarationSyntax { Identifier.Text: "Program" } => false,
        _ => !member.DescendantNodes().Any(node => node is MethodDeclarationSyntax { Identifier.Text: "Main" }),
    };

    // A member needs those that declare what it names, and its own other parts.
    private static Func<MemberDeclarationSyntax, bool> IsNeededBy(MemberDeclarationSyntax member, SemanticModel model)
    {
        var symbols = CanMove(member) ? Names(member).Select(name => model.GetSymbolInfo(name).Symbol).Append(model.GetDeclaredSymbol(member)) : [];
        var declarations = symbols
            .Where(symbol => symbol is not (null or INamespaceSymbol))
            .SelectMany(symbol => symbol!.Locations)
            .Where(location => location.SourceTree == member.SyntaxTree)
            .ToList();
        return other => declarations.Exists(location => other.Span.Contains(location.SourceSpan));
    }

    private static IEnumerable<SimpleNameSyntax> Names(SyntaxNode node) => node.DescendantNodes().OfType<SimpleNameSyntax>();

    private static bool HasClosure(MemberDeclarationSyntax member) =>
        member.DescendantNodes().Any(node => node is AnonymousFunctionExpressionSyntax or QueryExpressionSyntax or LocalFunctionStatementSyntax { Parent: not GlobalStatementSyntax });
}
