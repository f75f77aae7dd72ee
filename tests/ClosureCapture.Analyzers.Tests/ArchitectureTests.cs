using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Tests;

/// <summary>Holds the analyzer's folders to docs/architecture.md. The linter removes unused usings, so each one is a dependency.</summary>
public class ArchitectureTests
{
    private const string Root = "ClosureCapture.Analyzers";

    private static readonly string[] Order = ["Common", "Captures", "Graph", "Flow", "Callees", "Rules", ""];

    private static readonly SourceFile[] Files = [.. Directory.EnumerateFiles(Repository.PathTo("src", Root), "*.cs", SearchOption.AllDirectories)
        .Select(path => new SourceFile(Path.GetRelativePath(Repository.PathTo("src", Root), path).Replace('\\', '/'), Compiler.Parse(File.ReadAllText(path)).GetCompilationUnitRoot()))
        .Where(file => Order.Contains(file.Layer) && file.Namespace.StartsWith(Root, StringComparison.Ordinal))];

    [Fact]
    public void Each_folder_is_a_namespace()
    {
        Assert.Equal(Order.Order(), Files.Select(file => file.Layer).Distinct().Order());
        Assert.Equal(Order[..^1].Order(), Directory.GetDirectories(Repository.PathTo("src", Root)).Select(Path.GetFileName).Except(["bin", "obj"]).Order());
        AssertNone(file => file.Namespace != $"{Root}.{Path.GetDirectoryName(file.Path)}".Replace(Path.DirectorySeparatorChar, '.').TrimEnd('.'));
    }

    [Fact]
    public void A_folder_uses_only_those_above_it() =>
        AssertNone(file => Order.SkipWhile(layer => layer != file.Layer).Skip(1).Any(later => later.Length > 0 && (file.Uses($"{Root}.{later}") || file.Qualifies(later))));

    [Fact]
    public void The_graph_and_the_flow_analysis_know_neither_operations_nor_syntax_nor_IL() => AssertNone(file =>
        (file.Layer == "Flow" || file.Namespace == $"{Root}.Graph")
        && (file.Uses("Microsoft.CodeAnalysis") || file.Uses("System.Reflection") || file.Uses($"{Root}.Graph.Compiled") || file.Names("Operation", "IOperation", "Syntax")));

    [Fact]
    public void Only_the_conventions_know_words() => AssertNone(file => file.Names("Verbs") && file.Namespace != $"{Root}.Callees.Conventional");

    private static void AssertNone(Func<SourceFile, bool> breaksRule) => Assert.Empty(Files.Where(breaksRule).Select(file => file.Path));

    private sealed record SourceFile(string Path, CompilationUnitSyntax Syntax)
    {
        public string Layer => Path.Contains('/', StringComparison.Ordinal) ? Path.Split('/')[0] : "";

        public string Namespace => Syntax.Members.OfType<BaseNamespaceDeclarationSyntax>().FirstOrDefault()?.Name.ToString() ?? "";

        public bool Uses(string space) => Syntax.Usings.Any(directive => $"{directive.Name}.".StartsWith(space + ".", StringComparison.Ordinal));

        public bool Qualifies(string folder) => Syntax.Members.SelectMany(member => member.DescendantNodes()).OfType<QualifiedNameSyntax>().Any(name => name.Left.ToString() == folder);

        public bool Names(params string[] names) => Syntax.DescendantTokens().Any(token => token.IsKind(SyntaxKind.IdentifierToken) && names.Contains(token.ValueText));
    }
}
