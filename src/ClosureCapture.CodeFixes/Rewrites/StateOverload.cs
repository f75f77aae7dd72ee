using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>A call whose callback can be given a state object.</summary>
/// <param name="To">The overload that takes state, which may be the one that is called already.</param>
/// <param name="Placeholder">The <c>null</c> that the call passes as state, if it does.</param>
/// <param name="StateIndex">Which parameter of the callback receives the state.</param>
internal sealed record StateOverload(IMethodSymbol From, IMethodSymbol To, ExpressionSyntax? Placeholder, int StateIndex)
{
    // A signature alone does not say that an overload hands its state to the callback and does all else the same. These do.
    private static readonly ImmutableHashSet<string> KnownMethods = ImmutableHashSet.Create(
        "System.ComponentModel.AsyncOperation.Post",
        "System.ComponentModel.AsyncOperation.PostOperationCompleted",
        "System.IO.Pipelines.PipeScheduler.Schedule",
        "System.Threading.CancellationToken.Register",
        "System.Threading.CancellationToken.UnsafeRegister",
        "System.Threading.SynchronizationContext.Post",
        "System.Threading.SynchronizationContext.Send",
        "System.Threading.ThreadPool.QueueUserWorkItem",
        "System.Threading.ThreadPool.UnsafeQueueUserWorkItem",
        "System.Threading.ThreadPool.RegisterWaitForSingleObject",
        "System.Threading.ThreadPool.UnsafeRegisterWaitForSingleObject",
        "System.Threading.Timer..ctor",
        "System.Threading.Tasks.Task..ctor",
        "System.Threading.Tasks.Task.ContinueWith",
        "System.Threading.Tasks.TaskFactory.StartNew",
        "System.TimeProvider.CreateTimer");

    public static StateOverload? For(ArgumentSyntax callback, SemanticModel model)
    {
        if (model.GetOperation(callback) is not IArgumentOperation { Parameter: { Ordinal: var index, ContainingSymbol: IMethodSymbol method } }
            || callback.Parent is not ArgumentListSyntax { Arguments: var arguments }
            || arguments.Any(argument => argument.NameColon is not null)
            || !IsKnown(method)
            || IgnoresState(method, index)
            || MayShowState(method, callback.SyntaxTree)
            || Invoke(method.Parameters[index]) is not { } invoke)
        {
            return null;
        }

        if (TakesStateAfter(method, index))
        {
            var state = arguments.ElementAtOrDefault(index + 1)?.Expression;
            return state is LiteralExpressionSyntax && model.GetConstantValue(state).Value is null && StateOf(invoke) is { } receiver
                ? new StateOverload(method, method, state, receiver)
                : null;
        }

        return (from overload in method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>()
                where overload.Arity == method.Arity
                let candidate = method.Arity == 0 ? overload : overload.Construct([.. method.TypeArguments])
                where TakesStateAfter(candidate, index) && Same(candidate.Parameters.RemoveRange(index, 2), method.Parameters.RemoveAt(index))
                let stateful = Invoke(candidate.Parameters[index])
                where stateful is not null && SymbolEqualityComparer.Default.Equals(stateful.ReturnType, invoke.ReturnType)
                let receiver = StateOf(stateful)
                where receiver is not null && stateful.Parameters.Length == receiver + 1
                where Same(stateful.Parameters.Take(receiver.Value), invoke.Parameters.Take(receiver.Value))
                where invoke.Parameters.Length == receiver || Same(stateful.Parameters, invoke.Parameters)
                select new StateOverload(method, candidate, null, receiver.Value)).FirstOrDefault();
    }

    private static bool IsKnown(IMethodSymbol method)
    {
        while (method.OverriddenMethod is { } overridden)
        {
            method = overridden;
        }

        return KnownMethods.Contains($"{method.ContainingNamespace}.{method.ContainingType.Name}.{method.Name}");
    }

    // An override that never looks at its state works for as long as every caller passes null.
    private static bool IgnoresState(IMethodSymbol method, int index) =>
        method.IsOverride
        && TakesStateAfter(method, index)
        && method.DeclaringSyntaxReferences.Any(source => !Mentions(source.GetSyntax(), method.Parameters[index + 1].Name));

    private static bool MayShowState(IMethodSymbol method, SyntaxTree tree) =>
        method.ContainingNamespace.Name == "Tasks" && FileIndex.Of(tree).Identifiers.Contains(nameof(Task.AsyncState));

    private static bool Mentions(SyntaxNode node, string name) =>
        node.DescendantNodes().OfType<IdentifierNameSyntax>().Any(use => use.Identifier.ValueText == name);

    private static bool TakesStateAfter(IMethodSymbol method, int index) =>
        method.Parameters.ElementAtOrDefault(index + 1) is { } next && IsObject(next.OriginalDefinition);

    private static IMethodSymbol? Invoke(IParameterSymbol callback) => (callback.Type as INamedTypeSymbol)?.DelegateInvokeMethod;

    private static int? StateOf(IMethodSymbol invoke) => invoke.Parameters.FirstOrDefault(IsObject)?.Ordinal;

    private static bool IsObject(IParameterSymbol parameter) => parameter.Type.SpecialType == SpecialType.System_Object;

    private static bool Same(IEnumerable<IParameterSymbol> first, IEnumerable<IParameterSymbol> second) =>
        first.Select(parameter => parameter.Type).SequenceEqual<ISymbol>(second.Select(parameter => parameter.Type), SymbolEqualityComparer.Default);
}
