using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>Says what else ends when a resource does. Whoever else knows an object, its events and callbacks end with it.</summary>
internal static class Lifespans
{
    /// <summary>The variable to whose event or method the closure is given on the spot.</summary>
    public static ISymbol? RecipientOf(Closure closure)
    {
        var recipient = closure.Operation.Consumer() switch
        {
            IEventAssignmentOperation subscription => subscription.EventReference,
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod.ReturnsVoid: true } call } when !closure.Symbol.IsAsync => call.Instance,
            _ => null,
        };
        while (recipient is IMemberReferenceOperation member)
        {
            recipient = member.Instance;
        }

        return recipient?.NamedVariable();
    }

    /// <summary>The closure was given to the resource itself, or to an object whose <c>using</c> ends along with the resource's.</summary>
    public static bool HolderEndsToo(Suspect suspect)
    {
        var keeper = (suspect.Late.Keeper as CallStep)?.Subject?.Place ?? (suspect.Late.Keeper as AssignStep)?.Target;
        ISymbol?[] recipients = [keeper?.Root.Symbol, RecipientOf(suspect.Site.Closure)];
        var holders = suspect.Late.State.Holds.Where(static hold => hold.Shape.Role != Role.Signal).Select(static hold => hold.Slot.Symbol);
        return recipients.Any(recipient => recipient.IsSameAs(suspect.Variable.Symbol) || recipient.IsSameAs(suspect.Event.Use.Variable.Symbol))
            || (suspect.Event.Operation is not IInvocationOperation && holders.Concat(recipients).Any(holder => EndsNoLater(holder, suspect.Event.Operation.Syntax)));
    }

    public static bool ProgramEndsToo(Suspect suspect) =>
        suspect.Event is { Host: null, Operation: IUsingDeclarationOperation { Parent.Parent: IMethodBodyOperation } }
        && suspect.Event.Use.Variable.Symbol.ContainingSymbol is
        { IsStatic: true, Name: WellKnownMemberNames.EntryPointMethodName or WellKnownMemberNames.TopLevelStatementsEntryPointMethodName };

    // Its using ends before the other does, or with no statement between them.
    private static bool EndsNoLater(ISymbol? variable, SyntaxNode other) =>
        Disposals.UsingOf(variable) is { } own && ScopeOf(other).Span.Contains(LastStatementIn(ScopeOf(own)).Span);

    private static SyntaxNode ScopeOf(SyntaxNode disposal) =>
        disposal as UsingStatementSyntax ?? disposal.FirstAncestorOrSelf<SyntaxNode>(static node => node is BlockSyntax or CompilationUnitSyntax) ?? disposal;

    private static SyntaxNode LastStatementIn(SyntaxNode scope)
    {
        while (scope switch
        {
            UsingStatementSyntax statement => statement.Statement,
            BlockSyntax block => block.Statements.LastOrDefault(static statement => statement is not LocalFunctionStatementSyntax),
            CompilationUnitSyntax file => file.Members.OfType<GlobalStatementSyntax>().LastOrDefault(static global => global.Statement is not LocalFunctionStatementSyntax)?.Statement,
            _ => null,
        } is { } inner)
        {
            scope = inner;
        }

        return scope;
    }
}
