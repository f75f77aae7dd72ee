using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>Closures that still seem to be held at the event, but have had their one run.</summary>
internal static class OneShots
{
    public static bool HasFired(Suspect suspect) =>
        (suspect.Late.State.Has(History.HasRun) && UnsubscribesItself(suspect.Reading.Reader))
        || (suspect is { Evidence: Evidence.Kept or Evidence.Returned, Late.Keeper.Operation.Kind: OperationKind.YieldReturn }
            && IsRunAsYielded(suspect.Site));

    private static bool UnsubscribesItself(Closure closure) => closure.Operation.Descendants().Any(part =>
        part is IEventAssignmentOperation { Adds: false } removal && removal.HandlerValue.WithoutConversions() is var handler
        && (handler is IMethodReferenceOperation group
            ? group.Method.IsSameAs(closure.Symbol)
            : closure.Operation.Consumer() is IAssignmentOperation naming
                && naming.Target.Syntax.IsEquivalentTo(handler.Syntax, topLevel: false)));

    // Every caller of the iterator is in sight, and calls each closure before it asks for the next.
    private static bool IsRunAsYielded(Site site)
    {
        var iterator = site.Operation.Syntax.FirstAncestorOrSelf<SyntaxNode>(
            static node => node is LocalFunctionStatementSyntax or MemberDeclarationSyntax);
        var (name, scope) = iterator switch
        {
            LocalFunctionStatementSyntax function => (function.Identifier.ValueText, site.Operation.Root().Syntax),
            MethodDeclarationSyntax method when HasAllCallersInOnePart(site.Closure.Symbol.ContainingSymbol) =>
                (method.Identifier.ValueText, method.Parent),
            _ => ("", null),
        };
        var callers = Mentions(name, scope).ToList();
        return callers.Count > 0 && callers.TrueForAll(static caller =>
            caller.Parent is InvocationExpressionSyntax { Parent: ForEachStatementSyntax loop }
            && Mentions(loop.Identifier.ValueText, loop.Statement).All(use => use.Parent is InvocationExpressionSyntax
                && use.FirstAncestorOrSelf<SyntaxNode>(node => node == loop || node is AnonymousFunctionExpressionSyntax) == loop));
    }

    private static bool HasAllCallersInOnePart(ISymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Private, ContainingType.DeclaringSyntaxReferences.Length: 1 };

    private static IEnumerable<SimpleNameSyntax> Mentions(string name, SyntaxNode? scope) =>
        scope?.DescendantNodes().OfType<SimpleNameSyntax>().Where(mention => mention.Identifier.ValueText == name) ?? [];
}
