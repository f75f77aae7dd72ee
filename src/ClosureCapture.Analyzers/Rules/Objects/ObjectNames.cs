using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Objects;

/// <summary>The names that a member has for its objects, beyond those that closures capture: owners, views, and members of <c>this</c>.</summary>
internal sealed class ObjectNames(MemberCaptures captures)
{
    private const int LongestChain = 8;

    private readonly Dictionary<ISymbol, Variable> uncaptured = new(SymbolEqualityComparer.Default);

    private ILookup<ISymbol?, IOperation> References => field ??= captures.Root.Descendants().ToLookup(
        static operation => operation is IVariableDeclaratorOperation { Initializer: not null } declarator ? declarator.Symbol : operation.NamedVariable(),
        SymbolEqualityComparer.Default);

    /// <summary>The one value that a local ever has, the call that declares it as <c>out</c>, or the collection that a <c>foreach</c> takes it from.</summary>
    public static IOperation? SourceOf(Variable variable)
    {
        var writes = variable.Uses.FindAll(static use => use.Writer is not null);
        if (variable.Symbol is not ILocalSymbol || writes.Count > 1)
        {
            return null;
        }

        if (writes.Count == 1)
        {
            return writes[0].AssignedValue?.WithoutConversions() ?? (writes[0].IsDeclaration ? writes[0].Writer as IInvocationOperation : null);
        }

        var outer = variable.Uses.FirstOrDefault()?.Reference;
        while (outer is not null && !(outer is IForEachLoopOperation each && each.Locals.Contains(variable.Symbol, SymbolEqualityComparer.Default)))
        {
            outer = outer.Parent;
        }

        return (outer as IForEachLoopOperation)?.Collection.WithoutConversions();
    }

    /// <summary>The same, but an element stands for its collection only if both are one library's, as a JSON array and its items are.</summary>
    public static IOperation? ValueOf(Variable variable) => SourceOf(variable) switch
    {
        { } value when value.Consumer() is not IForEachLoopOperation => value,
        { } items when variable.Type.ContainingAssembly is { } library && library.IsSameAs(MakerOf(items)?.ContainingAssembly) => items,
        _ => null,
    };

    /// <summary>Makes variables of the fields, properties and methods of <c>this</c> that a closure uses, if they are wanted.</summary>
    public List<Variable> MembersOfThis(Func<IOperation, bool> isWanted)
    {
        static ISymbol? MemberAt(Access access) =>
            access.Operation is IInvocationOperation call ? call.Instance.IsThis() ? call.TargetMethod : null : Storage.VariableOf(access.Operation);

        var members = new List<Variable>();
        foreach (var access in captures.Accesses.Where(static access => access.Host is not null))
        {
            if (MemberAt(access) is { } symbol && !members.Exists(known => known.Symbol.IsSameAs(symbol)) && isWanted(access.Operation) && access.Operation.Type is { } type)
            {
                var variable = new Variable(symbol, type, VariableKind.Field);
                variable.Uses.AddRange(captures.Accesses.Where(other => MemberAt(other).IsSameAs(symbol)).Select(other => Use.Of(variable, other.Operation, other.Host)));
                CapturePropagation.Run(variable);
                members.Add(variable);
            }
        }

        return members;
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

    public Variable Track(ISymbol symbol, ITypeSymbol type)
    {
        if (!captures.Variables.TryGetValue(symbol, out var variable) && !uncaptured.TryGetValue(symbol, out variable))
        {
            uncaptured.Add(symbol, variable = new Variable(symbol, type));
            variable.Uses.AddRange(References[symbol].Select(reference => Use.Of(variable, reference, HostOf(reference))));
        }

        return variable;
    }

    private static ISymbol? MakerOf(IOperation collection) =>
        (collection as IInvocationOperation)?.TargetMethod ?? (collection as IMemberReferenceOperation)?.Member ?? collection.Type?.ContainingType;

    private Closure? HostOf(IOperation reference)
    {
        var function = (reference.Enclosing().LastOrDefault() ?? reference).Parent;
        var symbol = (function as IAnonymousFunctionOperation)?.Symbol ?? (function as ILocalFunctionOperation)?.Symbol;
        return symbol is not null && captures.Closures.TryGetValue(symbol, out var host) ? host : null;
    }
}
