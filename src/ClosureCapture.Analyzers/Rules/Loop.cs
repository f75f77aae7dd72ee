using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Rules;

/// <param name="Repeated">The code that runs in each iteration: no <c>for</c> initializer and no <c>foreach</c> source.</param>
/// <param name="Statement">Null for a loop made with <c>goto</c>, or of a callback.</param>
/// <param name="IsCallback">It is a lambda or local function that runs many times.</param>
internal sealed record Loop(TextSpan Repeated, ILoopOperation? Statement, bool IsCallback = false)
{
    public bool Repeats(IOperation operation) => Repeated.Contains(operation.Syntax.Span);

    /// <summary>Whether all iterations see one variable.</summary>
    public bool Shares(Variable variable) => variable.Kind == VariableKind.Field || Shares(variable.Symbol);

    public bool Shares(ISymbol variable)
    {
        if (variable is not (ILocalSymbol or IParameterSymbol)
            || variable.DeclaringSyntaxReferences.FirstOrDefault() is not { } declaration || !Repeated.Contains(declaration.Span.Start))
        {
            return Statement is not IForEachLoopOperation each || !each.Locals.Contains(variable, SymbolEqualityComparer.Default);
        }

        // Jumping back over a declaration makes no new variable unless the jump leaves its block.
        return Statement is null && !IsCallback && variable is ILocalSymbol
            && !(declaration.GetSyntax().FirstAncestorOrSelf<BlockSyntax>()?.SpanStart >= Repeated.Start);
    }
}
