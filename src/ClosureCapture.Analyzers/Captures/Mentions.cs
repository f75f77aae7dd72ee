using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>The names that a walk meets. Which of them are captured is known only once the walk is over.</summary>
internal sealed class Mentions
{
    private readonly List<Mention> mentions = [];
    private readonly List<Mention> localFunctionMentions = [];
    private readonly Dictionary<ISymbol, ISymbol> refLocalTargets = new(SymbolEqualityComparer.Default);

    public void AddVariable(ISymbol symbol, IOperation reference, Closure? host) => mentions.Add(new Mention(symbol, reference, host));

    public void AddDeclarator(IVariableDeclaratorOperation declarator, Closure? host)
    {
        if (declarator.GetVariableInitializer()?.Value is not { } value)
        {
            return;
        }

        if (!declarator.Symbol.IsRef)
        {
            mentions.Add(new Mention(declarator.Symbol, declarator, host));
            return;
        }

        while (value is IFieldReferenceOperation { Instance: { Type.IsValueType: true } owner })
        {
            value = owner;
        }

        if (Storage.VariableOf(value) is { } target)
        {
            refLocalTargets[declarator.Symbol] = target;
        }
    }

    public void AddMethod(IMethodSymbol method, IOperation reference, Closure? host)
    {
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            localFunctionMentions.Add(new Mention(method.OriginalDefinition, reference, host));
        }
    }

    public void Resolve(MemberCaptures captures)
    {
        LinkLocalFunctions(captures);
        CollectUses(captures);
        LinkNamedLambdas(captures);
    }

    private void LinkLocalFunctions(MemberCaptures captures)
    {
        foreach (var (function, reference, host) in localFunctionMentions)
        {
            if (captures.Closures.TryGetValue(function, out var closure))
            {
                closure.AddSite(host, reference);
            }
        }
    }

    private void LinkNamedLambdas(MemberCaptures captures)
    {
        var named = captures.NamedLambdas.Count == 0
            ? []
            : mentions.FindAll(mention => mention.Reference is ILocalReferenceOperation && captures.NamedLambdas.ContainsKey(mention.Symbol));
        foreach (var group in named.GroupBy(mention => captures.NamedLambdas[mention.Symbol]))
        {
            var isOnlyCalled = group.All(static mention => mention.Reference.Parent is IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke });
            group.Key.Calls = isOnlyCalled ? [.. group.Select(mention => new Site(group.Key, mention.Host, mention.Reference.Parent!))] : null;
        }
    }

    private void CollectUses(MemberCaptures captures)
    {
        // The walk meets siblings last to first.
        mentions.Reverse();
        foreach (var (symbol, reference, host) in mentions)
        {
            if (reference is ILocalReferenceOperation && captures.NamedLambdas.ContainsKey(symbol) && Writes.WriterOf(reference) is not null)
            {
                captures.NamedLambdas.Remove(symbol);
            }

            var storage = StorageOf(symbol);
            if (storage is IFieldSymbol)
            {
                captures.Accesses.Add(new Access(reference, host, storage));
            }

            if (!captures.Variables.TryGetValue(storage, out var variable))
            {
                continue;
            }

            var use = Use.Of(variable, reference, host);
            use = symbol is ILocalSymbol { IsRef: true } ? use with { Field = null } : use;
            variable.Uses.Add(use);
            if (host is not null && !variable.IsDeclaredBy(host))
            {
                host.Uses.Add(use);
            }
        }
    }

    private ISymbol StorageOf(ISymbol symbol)
    {
        // The bound guards against broken code in which ref locals name each other.
        for (var hops = refLocalTargets.Count; hops > 0 && refLocalTargets.TryGetValue(symbol, out var target); hops--)
        {
            symbol = target;
        }

        return symbol;
    }

    private sealed record Mention(ISymbol Symbol, IOperation Reference, Closure? Host);
}
