using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Builds <see cref="MemberCaptures"/> in one walk of the member.</summary>
internal sealed class CaptureWalker : OperationWalker
{
    private readonly MemberCaptures captures;
    private readonly Mentions mentions = new();

    // The stack is our own because expressions can be very deep. A null marks the end of a closure's body.
    private readonly Stack<IOperation?> pending = new();

    private CaptureWalker(IOperation root) => captures = new MemberCaptures(root);

    public static MemberCaptures Walk(IOperation root, CancellationToken cancellationToken)
    {
        var walker = new CaptureWalker(root);
        walker.NoteAll(cancellationToken);
        walker.mentions.Resolve(walker.captures);
        CapturePropagation.Run(walker.captures);
        return walker.captures;
    }

    /// <summary><c>DefaultVisit</c> calls this for each child, which unlike <c>Children</c> allocates nothing.</summary>
    public override void Visit(IOperation? operation)
    {
        if (operation is { Kind: not (OperationKind.NameOf or OperationKind.Literal) })
        {
            pending.Push(operation);
        }
    }

    private void NoteAll(CancellationToken cancellationToken)
    {
        Closure? host = null;
        pending.Push(captures.Root);
        while (pending.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (pending.Pop() is not { } operation)
            {
                host = host?.Parent;
                continue;
            }

            if (Note(operation, host) is { } closure)
            {
                host = closure;
                pending.Push(null);
            }

            DefaultVisit(operation);
        }
    }

    /// <returns>The closure that the operation is, if it is one.</returns>
    private Closure? Note(IOperation operation, Closure? host)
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
                captures.Accesses.Add(new Access(operation, host));
                break;
            case OperationKind.FieldReference or OperationKind.PropertyReference or OperationKind.ArrayElementReference:
                captures.Accesses.Add(new Access(operation, host));
                break;
            case OperationKind.MethodReference:
                mentions.AddMethod(((IMethodReferenceOperation)operation).Method, operation, host);
                break;
            case OperationKind.InstanceReference when operation.IsThis():
                host?.UsesThis = true;
                break;
            case OperationKind.YieldReturn:
                host?.IsIterator = true;
                break;
            case OperationKind.Branch when operation is IBranchOperation { BranchKind: BranchKind.GoTo } jump:
                AddJump(jump);
                break;
        }

        return null;
    }

    private void AddJump(IBranchOperation jump)
    {
        captures.HasGoto = true;
        if (jump.Target.Locations.FirstOrDefault()?.SourceSpan.Start < jump.Syntax.SpanStart)
        {
            captures.BackwardJumps.Add(jump);
        }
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
        if (captures.Root is IMethodBodyOperation or IBlockOperation && Variable.IsPrimaryConstructorParameter(symbol))
        {
            host?.UsesThis = true;
            captures.Accesses.Add(new Access(reference, host));
        }
        else if (host is not null && symbol is not ILocalSymbol { IsConst: true } && !symbol.ContainingSymbol.IsSameAs(host.Symbol)
            && !captures.Variables.ContainsKey(symbol))
        {
            captures.Variables.Add(symbol, new Variable(symbol, type));
        }
    }
}
