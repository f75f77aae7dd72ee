using ClosureCapture.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Sites;

/// <summary>A closure, and the variables whose values it should keep from the moment of its creation.</summary>
internal sealed class Site
{
    private Site(SyntaxNode closure, IReadOnlyList<Variable> late, Readers readers, SemanticModel model, AnalyzerConfigOptions options)
    {
        (Closure, Late, Readers, Model, Options) = (closure, late, readers, model, options);
        Layout = new Layout(closure, options);
    }

    /// <summary>An anonymous function, a query expression or a local function statement.</summary>
    public SyntaxNode Closure { get; }

    public IReadOnlyList<Variable> Late { get; }

    public Readers Readers { get; }

    public SemanticModel Model { get; }

    public AnalyzerConfigOptions Options { get; }

    public Layout Layout { get; }

    public SyntaxNode Root => Model.SyntaxTree.GetRoot();

    public LanguageVersion Language => ((CSharpParseOptions)Model.SyntaxTree.Options).LanguageVersion;

    /// <param name="targets">Diagnostics of <paramref name="closure"/>.</param>
    /// <returns>Null if no fix can be right: the closure does not read one of the variables, or needs to share it.</returns>
    public static Site? Create(SyntaxNode closure, IEnumerable<Target> targets, SemanticModel model, AnalyzerConfigOptions options)
    {
        var whole = WholeExpressionTree(closure, model);
        var reached = Readers.ReachedFrom(whole, model);
        List<SyntaxNode> bodies = [whole, .. reached];
        var late = new List<Variable>();
        foreach (var target in targets)
        {
            var symbols = bodies.SelectMany(body => Symbols.CapturedBy(body, model)).Where(symbol => symbol.Name == target.Variable).ToList();
            if (symbols.Count == 0 || !symbols.TrueForAll(symbol => Symbols.AreSame(symbol, symbols[0])))
            {
                return null;
            }

            var variable = new Variable(symbols[0], whole, model);
            if (Sharing.IsNeeded(variable, bodies, target.RuleId, model))
            {
                return null;
            }

            late.Add(variable);
        }

        return new Site(whole, late, new Readers(whole, reached, late, model), model, options);
    }

    // A lambda inside an expression tree is made with the tree, and a call put in its place would become part of the tree.
    private static SyntaxNode WholeExpressionTree(SyntaxNode closure, SemanticModel model)
    {
        var whole = closure;
        for (var outer = model.GetOperation(closure)?.Parent; outer is not null; outer = outer.Parent)
        {
            if (IsExpressionTree(outer))
            {
                whole = outer.IsImplicit ? outer.Syntax.Ancestors().OfType<QueryExpressionSyntax>().FirstOrDefault() ?? whole : outer.Syntax;
            }
        }

        return whole;
    }

    /// <summary>Whether a lambda or a query clause becomes data, not code.</summary>
    private static bool IsExpressionTree(IOperation operation) =>
        operation is IAnonymousFunctionOperation { Parent.Type: { Name: "Expression" or "LambdaExpression", TypeKind: TypeKind.Class } };
}
