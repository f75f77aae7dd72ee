using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Catalogue.Tests;

internal static class Calls
{
    /// <summary>The method that the program's last top-level statement calls, as the analyzer meets it in the operation tree.</summary>
    public static IMethodSymbol Last(Compilation compilation)
    {
        Assert.Empty(compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        var tree = compilation.SyntaxTrees.First();
        var statement = tree.GetRoot().ChildNodes().OfType<Microsoft.CodeAnalysis.CSharp.Syntax.GlobalStatementSyntax>().Last().Statement;
        return compilation.GetSemanticModel(tree).GetOperation(statement).Descendants().Select(Target).OfType<IMethodSymbol>().First();
    }

    public static IMethodSymbol Last(string program, string? library = null) => Last(Compiler.Compile(program, library));

    private static IMethodSymbol? Target(IOperation operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target } => target.Property.SetMethod,
        IPropertyReferenceOperation read => read.Property.GetMethod,
        _ => null,
    };
}
