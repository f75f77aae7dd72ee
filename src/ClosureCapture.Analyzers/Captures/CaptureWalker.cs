using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Builds <see cref="MemberCaptures"/> in one walk of the member.</summary>
internal sealed class CaptureWalker
{
    private readonly MemberCaptures captures;
    private readonly Mentions mentions = new();

    private CaptureWalker(IOperation root) => captures = new MemberCaptures(root);

    public static MemberCaptures Walk(IOperation root, CancellationToken cancellationToken)
    {
        var walker = new CaptureWalker(root);
        var pending = new Stack<(IOperation Operation, Closure? Host)>();
        pending.Push((root, null));
        while (pending.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (operation, host) = pending.Pop();
            if (operation.Kind == OperationKind.NameOf)
            {
                continue;
            }

            host = walker.Visit(operation, host);
            PushChildren(operation, host, pending);
        }

        walker.mentions.Resolve(walker.captures);
        CapturePropagation.Run(walker.captures);
        return walker.captures;
    }
    // Children allocates, so the commonest operations go without it.
    private static void PushChildren(IOperation operation, Closure? host, Stack<(IOperation, Closure?)> pending)
    {
        switch (operation.Kind)
        {
            case OperationKind.Literal or OperationKind.LocalReference or OperationKind.ParameterReference
                or OperationKind.InstanceReference or OperationKind.DefaultValue:
                break;
            case OperationKind.Conversion:
                pending.Push((((IConversionOperation)operation).Operand, host));
                break;
            case OperationKind.ExpressionStatement:
                pending.Push((((IExpressionStatementOperation)operation).Operation, host));
                break;
            case OperationKind.Invocation:
                var call = (IInvocationOperation)operation;
                if (call.Instance is { } receiver)
                {
                    pending.Push((receiver, host));
                }

                foreach (var argument in call.Arguments)
                {
                    pending.Push((argument.Value, host));
                }

                break;
            default:
                foreach (var child in operation.Children)
                {
                    pending.Push((child, host));
                }

                break;
        }
    }

    /// <returns>The closure that the operation's children are in.</returns>
    private Closure? Visit(IOperation operation, Closure? host)
    {
        switch (operation.Kind)
        {
            case OperationKind.AnonymousFunction:
                return AddLambda((IAnonymousFunctionOperation)operation, host);
            case OperationKind.LocalFunction:
                var symbol = ((ILocalFunctionOperation)operation).Symbol;
                return captures.Closures[symbol] = new Closure(symbol, operation, host);
            case OperationKind.LocalReference:
                var local = ((ILocalReferenceOperation)operation).Local;
                AddMention(local, local.Type, operation, host);
                break;
            case OperationKind.ParameterReference:
                var parameter = ((IParameterReferenceOperation)operation).Parameter;
                AddMention(parameter, parameter.Type, operation, host);
                break;
            case OperationKind.VariableDeclarator:
                mentions.AddDeclarator((IVariableDeclaratorOperation)operation, host);
                break;
            case OperationKind.DeclarationPattern when ((IDeclarationPatternOperation)operation).DeclaredSymbol is { } declared:
                mentions.AddVariable(declared, operation, host);
                break;
            case OperationKind.Invocation:
                mentions.AddMethod(((IInvocationOperation)operation).TargetMethod, operation, host);
                break;
            case OperationKind.MethodReference:
                mentions.AddMethod(((IMethodReferenceOperation)operation).Method, operation, host);
                break;
            case OperationKind.InstanceReference
                when operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }:
                host?.UsesThis = true;
                break;
            case OperationKind.YieldReturn:
                host?.IsIterator = true;
                break;
            case OperationKind.Branch when operation is IBranchOperation { BranchKind: BranchKind.GoTo } jump
                && jump.Target.Locations.FirstOrDefault()?.SourceSpan.Start < jump.Syntax.SpanStart:
                captures.BackwardJumps.Add(jump);
                break;
        }

        return host;
    }

    private Closure AddLambda(IAnonymousFunctionOperation lambda, Closure? host)
    {
        var closure = captures.Closures[lambda.Symbol] = new Closure(lambda.Symbol, lambda, host);
        closure.AddSite(host, lambda);
        if (lambda.Consumer() is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator })
        {
            captures.NamedLambdas[declarator.Symbol] = closure;
        }

        return closure;
    }

    private void AddMention(ISymbol symbol, ITypeSymbol type, IOperation reference, Closure? host)
    {
        mentions.AddVariable(symbol, reference, host);
        if (host is null || symbol is ILocalSymbol { IsConst: true } || symbol.ContainingSymbol.IsSameAs(host.Symbol))
        {
            return;
        }

        if (captures.Root is IMethodBodyOperation or IBlockOperation && Variable.IsPrimaryConstructorParameter(symbol))
        {
            host.UsesThis = true;
        }
        else if (!captures.Variables.ContainsKey(symbol))
        {
            captures.Variables.Add(symbol, new Variable(symbol, type));
        }
    }
}
