using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Confinement;
using ClosureCapture.Analyzers.Flow;
using ClosureCapture.Analyzers.Rules;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Tests.Shortcuts;

internal static class Shortcut
{
    /// <summary>The program's first method captures something, and is cleared without the flow analysis.</summary>
    public static void AssertClears(string source)
    {
        var compilation = Compiler.Compile(source);
        var method = compilation.SyntaxTrees[0].GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().First();
        var captures = CaptureWalker.Walk(compilation.GetSemanticModel(method.SyntaxTree).GetOperation(method)!, CancellationToken.None);
        var callees = new Callees(compilation, Analysis.Options(null));
        var bodies = new Bodies(callees, CancellationToken.None);
        var flow = new Lazy<MemberFlow>(() => new MemberFlow(captures, callees, bodies, [], CancellationToken.None));

        var findings = new MemberCheck(captures, bodies, new Extents(callees, bodies, []), flow).Run();

        Assert.NotEmpty(captures.Variables);
        Assert.Empty(findings);
        Assert.False(flow.IsValueCreated);
    }
}
