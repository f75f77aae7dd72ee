using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Objects;

/// <summary>The other variables of a member that stand for a captured variable's object, though no closure need capture them.</summary>
internal sealed class Aliases(MemberCaptures captures)
{
    private const int LongestChain = 8;

    private readonly Dictionary<ISymbol, Variable> uncaptured = new(SymbolEqualityComparer.Default);

    private ILookup<ISymbol?, IOperation> References => field ??= captures.Root.Descendants().ToLookup(
        static operation => operation is IVariableDeclaratorOperation { Initializer: not null } declarator ? declarator.Symbol : operation.NamedVariable(),
        SymbolEqualityComparer.Default);

    /// <summary>The one value that a local ever has; for the variable of a <c>foreach</c>, the collection, if its elements are of its own library.</summary>
    public static IOperation? ValueOf(Variable variable)
    {
        if (variable.Symbol is not ILocalSymbol || variable.Uses.Exists(static use => use.IsReassignment))
        {
            return null;
        }

        if (variable.Uses.Find(static use => use.IsDeclaration) is { } declaration)
        {
            return declaration.AssignedValue?.WithoutConversions();
        }

        var outer = variable.Uses.FirstOrDefault()?.Reference;
        while (outer is not null && !(outer is IForEachLoopOperation each && each.Locals.Contains(variable.Symbol, SymbolEqualityComparer.Default)))
        {
            outer = outer.Parent;
        }

        var elements = (outer as IForEachLoopOperation)?.Collection.WithoutConversions();
        var source = (elements as IInvocationOperation)?.TargetMethod ?? (elements as IMemberReferenceOperation)?.Member;
        return source is not null && source.ContainingAssembly.IsSameAs(variable.Type.ContainingAssembly) ? elements : null;
    }

    /// <summary>The variable that this one is a copy or a view of, then the one behind that, and so on. None is ever reassigned.</summary>
    /// <param name="sourceOf">Leads from a view to what it is a view of.</param>
    public IEnumerable<Variable> OwnersOf(Variable variable, Func<IOperation, IOperation?> sourceOf)
    {
        for (var length = 0; length < LongestChain; length++)
        {
            var value = ValueOf(variable);
            while (value is not null && value.NamedVariable() is null)
            {
                value = sourceOf(value);
            }

            if (value is not { Type: { } type } || (variable = Track(value.NamedVariable()!, type)).Uses.Exists(static use => use.IsReassignment))
            {
                yield break;
            }

            yield return variable;
        }
    }

    /// <summary>The local that is declared with this value, and keeps it.</summary>
    public Variable? HolderOf(IOperation value) =>
        value.Consumer() is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } }
        && Track(local, local.Type) is var holder && !holder.Uses.Exists(static use => use.IsReassignment && use.AssignedValue is not null) ? holder : null;

    private Variable Track(ISymbol symbol, ITypeSymbol type)
    {
        if (!captures.Variables.TryGetValue(symbol, out var variable) && !uncaptured.TryGetValue(symbol, out variable))
        {
            uncaptured.Add(symbol, variable = new Variable(symbol, type));
            variable.Uses.AddRange(References[symbol].Select(reference => Use.Of(variable, reference, HostOf(reference))));
        }

        return variable;
    }

    private Closure? HostOf(IOperation reference)
    {
        var function = (reference.Enclosing().LastOrDefault() ?? reference).Parent;
        var symbol = (function as IAnonymousFunctionOperation)?.Symbol ?? (function as ILocalFunctionOperation)?.Symbol;
        return symbol is not null && captures.Closures.TryGetValue(symbol, out var host) ? host : null;
    }
}
