using ClosureCapture.Analyzers.Callees.Effects;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>The conventions for a delegate that is passed to an unknown method. The first that applies decides.</summary>
internal static class DelegateConventions
{
    public static ImmutableArray<Convention> All { get; } = ImmutableArray.Create<Convention>(
        new("constructor", Effect.Defers, true, static (method, parameter) => IsConstructor(method) && !MayBeUsedUp(parameter)),
        new("constructor, given a setup or a factory", Effect.Defers, false, static (method, _) => IsConstructor(method)),
        new("returns a sequence or a delegate", Effect.Defers, true, static (method, _) => HasOwnResult(method) && (method.ReturnType.IsLazySequence() || method.ReturnType.IsInvocable())),
        new("subscribes, and returns the subscription", Effect.Starts, true, static (method, parameter) => Subscribes(method, parameter) && ReturnsRegistration(method)),
        new("subscribes", Effect.Stores, true, static (method, parameter) => Subscribes(method, parameter) && method.ReturnType is not INamedTypeSymbol { Name: nameof(Task), Arity: 1 }),
        new("schedules, and returns a handle", Effect.Starts, true, static (method, parameter) => Schedules(method, parameter) && ReturnsRegistration(method)),
        new("schedules", Effect.Escapes, true, static (method, parameter) => Schedules(method, parameter) && !method.ReturnType.IsAwaitable()),
        new("returns a task", Effect.Starts, false, static (method, parameter) =>
            method.ReturnType.IsAwaitable() && (HasOwnResult(method) || !AnswersWith(method, parameter)) && !Verbs.Handling.End(parameter)),
        new("returns what the delegate computes", Effect.Runs, true, static (method, parameter) => AnswersWith(method, parameter) && !MayKeep(method)),
        new("removes a callback", Effect.Ignores, true, static (method, parameter) => Verbs.Releasing.Start(method) && IsCallback(method, parameter)),
        new("adds", Effect.Stores, false, static (method, _) => Verbs.Keeping.Start(method) && !method.ReturnType.IsAwaitable()));

    public static Convention? For(IMethodSymbol method, IParameterSymbol parameter) => All.FirstOrDefault(convention => convention.Applies(method, parameter));

    public static bool ReturnsRegistration(IMethodSymbol method) =>
        (method.ReturnType.IsDisposable() && !method.ReturnType.IsAwaitable() && !method.ReturnType.IsSameAs(method.ContainingType))
        || (method.ReturnType.Implements(nameof(IAsyncResult)) && !method.ReturnType.IsAwaitable());

    private static bool IsConstructor(IMethodSymbol method) => method.MethodKind == MethodKind.Constructor;

    // A result that is only of the delegate's making says nothing about when that ran.
    private static bool HasOwnResult(IMethodSymbol method) => method.OriginalDefinition.ReturnType is not ITypeParameterSymbol;

    // A builder is often filled in at once, and an expression is there to be translated.
    private static bool MayBeUsedUp(IParameterSymbol parameter) =>
        Verbs.Configuring.Start(parameter) || Verbs.Configuring.End(parameter) || parameter.Type is { TypeKind: TypeKind.Class, Name: "Expression" };

    private static bool Schedules(IMethodSymbol method, IParameterSymbol parameter) => Verbs.Scheduling.Start(method) && !MayBeUsedUp(parameter) && IsCallback(method, parameter);

    private static bool MayKeep(IMethodSymbol method) => Verbs.Setting.Start(method) || Verbs.Keeping.Start(method) || (HasOwnResult(method) && method.ReturnType.IsAwaitable());

    // A struct has nowhere to keep it.
    private static bool Subscribes(IMethodSymbol method, IParameterSymbol parameter) =>
        !MayBeUsedUp(parameter) && !(method.IsExtensionMethod ? method.Parameters[0].Type : method.ContainingType).IsValueType
        && (Verbs.Subscribing.Start(method)
            || ((Verbs.Keeping.Start(method) || Verbs.Setting.Start(method)) && !method.ReturnType.IsAwaitable() && !Verbs.RunningAtOnce.Start(method) && IsCallback(method, parameter)));

    private static bool IsCallback(IMethodSymbol method, IParameterSymbol parameter) =>
        Verbs.Handling.End(method) || Verbs.Handling.End(parameter) || Verbs.Handling.End(parameter.Type)
        || parameter.Type.InvokeMethod() is { ReturnsVoid: true, Parameters.IsEmpty: true };

    // A method cannot return what the delegate computes, or data chosen by it, without running it.
    private static bool AnswersWith(IMethodSymbol method, IParameterSymbol parameter)
    {
        if (method.ReturnsVoid || method.OriginalDefinition.Parameters[parameter.Ordinal].Type.InvokeMethod() is not { ReturnsVoid: false } invoke)
        {
            return false;
        }

        var result = method.OriginalDefinition.ReturnType;
        var picksElement = result is ITypeParameterSymbol && invoke.Parameters.Any(element => result.IsSameAs(element.Type)) && method.Parameters[0].Type.IsCollection();
        var isPredicate = invoke.ReturnType.SpecialType == SpecialType.System_Boolean && !invoke.Parameters.IsEmpty;

        // A generic wrapper, such as a parser or a generator, can stand for a result that is yet to be computed.
        var isValue = result is not INamedTypeSymbol { IsGenericType: true, IsReferenceType: true } || result.IsAwaitable() || result.IsCollection();
        return (result.IsSameAs(invoke.ReturnType) && isValue) || picksElement || (isPredicate && (result.IsPlainData() || result.IsCollection()));
    }
}
