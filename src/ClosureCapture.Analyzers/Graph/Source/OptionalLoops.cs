using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Loops are taken to run at least once, so that one which joins a list of threads joins ours. These are the exceptions.</summary>
internal sealed class OptionalLoops
{
    // When such a loop is skipped, the closure of an earlier round is not replaced.
    private readonly HashSet<SyntaxNode> closureMakers = [];

    public OptionalLoops(MemberCaptures captures)
    {
        foreach (var variable in captures.Variables.Values.Concat(captures.Members))
        {
            foreach (var closure in variable.Uses.Exists(static use => use.IsReassignment) ? variable.CapturedBy : [])
            {
                foreach (var site in closure.Sites)
                {
                    AddLoopsAround(site, variable);
                }
            }
        }
    }

    /// <summary>Whether the loop has no fixed length and makes a closure over an outer, changing variable.</summary>
    public bool IncludeLoopWithTest(IOperation test) =>
        closureMakers.Count > 0 && test.Syntax.FirstAncestorOrSelf<SyntaxNode>(LoopForms.IsLoop) is { } loop && closureMakers.Contains(loop);

    private void AddLoopsAround(Site site, Variable variable)
    {
        var declaration = variable.Kind == VariableKind.Field ? 0 : variable.Symbol.Locations.FirstOrDefault()?.SourceSpan.Start;
        foreach (var outer in site.Operation.Enclosing())
        {
            if (outer is ILoopOperation loop && declaration < loop.Syntax.SpanStart && !HasFixedLength(loop))
            {
                closureMakers.Add(loop.Syntax);
            }
        }
    }

    private static bool HasFixedLength(ILoopOperation loop) =>
        loop is IForLoopOperation { Condition: IBinaryOperation { RightOperand.ConstantValue.HasValue: true } }
        || (loop is IWhileLoopOperation { Condition: IBinaryOperation { LeftOperand: ILocalReferenceOperation counter, RightOperand.ConstantValue.HasValue: true } }
            && loop.Parent is IBlockOperation block && block.Operations.TakeWhile(statement => statement != loop).LastOrDefault() is IVariableDeclarationGroupOperation previous
            && previous.Descendants().Any(part => part is IVariableDeclaratorOperation { Initializer.Value.ConstantValue.HasValue: true } start && start.Symbol.IsSameAs(counter.Local)))
        || (loop as IForEachLoopOperation)?.Collection.WithoutConversions() is IArrayCreationOperation or { ConstantValue.HasValue: true };
}
