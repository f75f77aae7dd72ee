using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Lowers <c>await</c> and <c>yield return</c>.</summary>
internal sealed class SuspensionLowering(SourceSlots slots, SourceSteps steps, Values values)
{
    public bool Yields { get; private set; }

    public Place? Await(IAwaitOperation wait)
    {
        var result = values.NewTemporary(wait.Type);
        steps.Add(new AwaitStep(wait, values[wait.Operation], result));
        return result;
    }

    public Place? Yield(IReturnOperation yield)
    {
        Yields = true;

        // A coroutine yields what it waits for.
        if (IsInCoroutine(yield.Syntax) && values[yield.ReturnedValue] is { } awaited && !awaited.Type.IsInvocable())
        {
            steps.Add(new AwaitStep(yield, awaited, null));
            return null;
        }

        steps.Add(new AssignStep(yield, new Place(slots.Of(Port.Result), AccessPath.Anywhere, yield.ReturnedValue?.Type), values[yield.ReturnedValue]));
        return null;
    }

    private static bool IsInCoroutine(SyntaxNode yield)
    {
        var iterator = yield.FirstAncestorOrSelf<SyntaxNode>(static node => node is MethodDeclarationSyntax or LocalFunctionStatementSyntax);
        var returnType = (iterator as MethodDeclarationSyntax)?.ReturnType ?? (iterator as LocalFunctionStatementSyntax)?.ReturnType;
        return ((returnType as QualifiedNameSyntax)?.Right ?? returnType) is IdentifierNameSyntax { Identifier.Text: "IEnumerator" };
    }
}
