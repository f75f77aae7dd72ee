using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>Says what else ends when a resource does.</summary>
internal static class Lifespans
{
    /// <summary>The closure was given to the resource itself, or to an object whose <c>using</c> ends along with the resource's.</summary>
    public static bool HolderEndsToo(Suspect suspect)
    {
        var recipient = (suspect.Late.Keeper as CallStep)?.Subject?.Place.Root.Symbol;
        var scope = suspect.Event.Operation is IInvocationOperation ? null : suspect.Event.Operation.Syntax;
        return recipient.IsSameAs(suspect.Variable.Symbol)
            || EndsNoLater(recipient, scope)
            || suspect.Late.State.Holds.Any(hold => hold.Shape.Role != Role.Signal && EndsNoLater(hold.Slot.Symbol, scope));
    }

    /// <summary>Whether the variable has a <c>using</c> that ends before the given one does, or with no statement between them.</summary>
    public static bool EndsNoLater(ISymbol? variable, SyntaxNode? other) =>
        other is not null && Disposals.UsingOf(variable) is { } own
        && (LastStatementIn(own) == LastStatementIn(other) || ScopeOf(other).Span.Contains(ScopeOf(own).Span));

    public static bool ProgramEndsToo(Suspect suspect) =>
        suspect.Event is { Host: null, Operation: IUsingDeclarationOperation { Parent.Parent: IMethodBodyOperation } }
        && suspect.Variable.Symbol.ContainingSymbol is IMethodSymbol { IsStatic: true } method
        && method.Name is "MainAsync" or WellKnownMemberNames.EntryPointMethodName or WellKnownMemberNames.TopLevelStatementsEntryPointMethodName;

    private static SyntaxNode ScopeOf(SyntaxNode disposal) =>
        disposal as UsingStatementSyntax
        ?? disposal.FirstAncestorOrSelf<SyntaxNode>(static node => node is BlockSyntax or CompilationUnitSyntax)
        ?? disposal;

    private static SyntaxNode LastStatementIn(SyntaxNode disposal)
    {
        var node = ScopeOf(disposal);
        while (node switch
        {
            UsingStatementSyntax statement => statement.Statement,
            BlockSyntax block => block.Statements.LastOrDefault(static statement => statement is not LocalFunctionStatementSyntax),
            CompilationUnitSyntax file => file.Members.OfType<GlobalStatementSyntax>()
                .LastOrDefault(static global => global.Statement is not LocalFunctionStatementSyntax)?.Statement,
            _ => null,
        } is { } inner)
        {
            node = inner;
        }

        return node;
    }
}
