using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>What an unknown method is taken to do with a delegate.</summary>
internal static class DelegateConventions
{
    public static Effect Of(IMethodSymbol method, IParameterSymbol? parameter)
    {
        var result = method.ReturnType;
        if (parameter is null)
        {
            return method.Name == "BeginInvoke" ? Effect.Starts : Effect.Ignores;
        }

        // A result that is only of the delegate's making says nothing about when that ran.
        var isOwnResult = method.OriginalDefinition.ReturnType is not ITypeParameterSymbol;
        if (isOwnResult && (result.IsLazySequence() || result.IsInvocable()))
        {
            return Effect.Defers;
        }

        // A query builder takes a condition as an expression, and returns its own kind.
        var invoke = parameter.Type.InvokeMethod();
        var owner = method.IsExtensionMethod ? method.Parameters[0].Type : method.ContainingType;
        var isExpression = parameter.Type is { TypeKind: TypeKind.Class, Name: "Expression" };
        if (isExpression && invoke?.ReturnType.SpecialType == SpecialType.System_Boolean && result.IsSameAs(owner))
        {
            return Effect.Defers;
        }

        if (KeepingConventions.Of(method) is { } kept)
        {
            // A struct has nowhere to keep it, an expression is there to be translated, and a builder is often filled in at once.
            var isDoubtful = (kept == Effect.Stores && owner.IsValueType) || isExpression || Verbs.Configuring.Start(parameter);
            return isDoubtful ? Effect.Unknown : kept;
        }

        if (result.IsAwaitable() && (isOwnResult || !AnswersWith(method, parameter)))
        {
            return Verbs.Handling.Start(parameter) ? Effect.Unknown : Effect.Starts;
        }

        var isAnswered = Verbs.Asking.Start(method)
            && (!method.ReturnsVoid || invoke?.ReturnsVoid == false || method.Name.Contains("Assert"));
        if (Verbs.RunningAtOnce.Start(method) || isAnswered || (AnswersWith(method, parameter) && !Verbs.Setting.Start(method)))
        {
            return Effect.Runs;
        }

        return Verbs.Releasing.Start(method) ? Effect.Ignores : Effect.Unknown;
    }

    // A method cannot return what the delegate computes, or data chosen by it, without running it.
    private static bool AnswersWith(IMethodSymbol method, IParameterSymbol parameter)
    {
        if (method.ReturnsVoid || method.OriginalDefinition.Parameters[parameter.Ordinal].Type.InvokeMethod() is not { ReturnsVoid: false } invoke)
        {
            return false;
        }

        var result = method.OriginalDefinition.ReturnType;
        var picksElement = result is ITypeParameterSymbol
            && invoke.Parameters.Any(element => result.IsSameAs(element.Type)) && method.Parameters[0].Type.IsCollection();
        var isPredicate = invoke.ReturnType.SpecialType == SpecialType.System_Boolean && !invoke.Parameters.IsEmpty;
        return result.IsSameAs(invoke.ReturnType)
            || picksElement
            || (isPredicate && (result.IsPlainData() || result.IsCollection() || result.IsSameAs(invoke.Parameters[0].Type)));
    }
}
