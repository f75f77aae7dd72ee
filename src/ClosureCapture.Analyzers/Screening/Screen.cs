using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Screening;

/// <summary>
/// Clears nearly every closure without a walk of the member, which would be most of what the analyzer costs. A closure is safe
/// unless a variable that it reads is assigned, passed by reference or disposed afterwards, or a loop can change it in place.
/// The closure's operations say what it captures. If that is anything, the member's text says what changes.
/// </summary>
internal sealed class Screen : OperationWalker
{
    // The walk recurses. A closure that is any deeper is left to the full analysis, which does not.
    private const int DeepestOperation = 64;

    private readonly IOperation closure;
    private readonly IMethodSymbol symbol;
    private readonly Func<ITypeSymbol, bool> changesInPlace;
    private Surroundings? around;
    private int depth;
    private bool isSuspect;

    private Screen(IOperation closure, Func<ITypeSymbol, bool> changesInPlace)
    {
        this.closure = closure;
        symbol = (closure as IAnonymousFunctionOperation)?.Symbol ?? ((ILocalFunctionOperation)closure).Symbol;
        this.changesInPlace = changesInPlace;
    }

    /// <summary>This overlooks a struct that only its own methods or extensions change, if it is readonly or no loop is about.</summary>
    /// <param name="changesInPlace">Whether a loop can change a value of the type without assigning the variable.</param>
    public static bool IsSuspect(IOperation closure, Func<ITypeSymbol, bool> changesInPlace)
    {
        var screen = new Screen(closure, changesInPlace);
        screen.DefaultVisit(closure);
        return screen.isSuspect;
    }

    public override void Visit(IOperation? operation)
    {
        if (isSuspect || operation is null)
        {
            return;
        }

        switch (operation.Kind)
        {
            // An inner closure is screened in its own turn.
            case OperationKind.AnonymousFunction or OperationKind.LocalFunction or OperationKind.NameOf:
                break;
            case OperationKind.LocalReference:
                isSuspect = MayChange(((ILocalReferenceOperation)operation).Local, operation);
                break;
            case OperationKind.ParameterReference:
                isSuspect = MayChange(((IParameterReferenceOperation)operation).Parameter, operation);
                break;
            default:
                isSuspect = ++depth > DeepestOperation;
                DefaultVisit(operation);
                depth--;
                break;
        }
    }

    private bool MayChange(ISymbol variable, IOperation read)
    {
        if (symbol.IsSameAs(variable.ContainingSymbol) || read.Type is not { } type)
        {
            return false;
        }

        around ??= new Surroundings(closure.Syntax);
        return around.IsInconclusive || around.IsChangedLater(variable, type)
            || (around.MayBeRepeated && around.IsNamedWhereItMayChange(variable, type) && changesInPlace(type));
    }
}
