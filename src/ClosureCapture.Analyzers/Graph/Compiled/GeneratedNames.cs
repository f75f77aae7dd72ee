namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>What a field is to the code that a compiler generates for a lambda, an async method or an iterator.</summary>
internal enum GeneratedField
{
    /// <summary>It is none of the compiler's.</summary>
    None,

    /// <summary>A local or a parameter that has been moved into an object.</summary>
    Variable,

    This,
    DelegateCache,
    State,
    Current,
    Builder,
    DisposeMode,
}

/// <summary>The names that Roslyn, the older Microsoft compiler and Mono's give to what they generate.</summary>
internal static class GeneratedNames
{
    public static bool IsClosureClass(this ITypeSymbol? type) =>
        type is { ContainingType: not null, Name: var name } && name.StartsWith("<", StringComparison.Ordinal)
        && (name.StartsWith("<>c", StringComparison.Ordinal) || name.Contains(">c__AnonStorey"));

    public static bool IsStateMachine(this ITypeSymbol type) =>
        type.Name.StartsWith("<", StringComparison.Ordinal) && type.GetMembers().Any(static member => RoleOf(member.Name) == GeneratedField.State);

    public static GeneratedField RoleOf(FieldReference field)
    {
        var isCache = field.Type.IsInvocable()
            && (field.Owner.Name == "<>O" || field.Name.StartsWith("<>9__", StringComparison.Ordinal)
                || field.Name.StartsWith("CS$<>9__", StringComparison.Ordinal) || field.Name.StartsWith("<>f__", StringComparison.Ordinal));
        return isCache ? GeneratedField.DelegateCache
            : field.Owner.IsClosureClass() || field.Owner.IsStateMachine() ? RoleOf(field.Name)
            : GeneratedField.None;
    }

    public static GeneratedField RoleOf(string name) => name switch
    {
        "<>4__this" or "$this" or "<>f__this" => GeneratedField.This,
        "<>1__state" or "$PC" => GeneratedField.State,
        "<>2__current" or "$current" => GeneratedField.Current,
        "<>t__builder" or "$builder" => GeneratedField.Builder,
        "<>w__disposeMode" or "$disposing" => GeneratedField.DisposeMode,
        _ => GeneratedField.Variable,
    };

    /// <summary>Whether the type holds the compiler's helpers for the spans behind <c>params</c> and collection expressions.</summary>
    public static bool IsHelperClass(this ITypeSymbol type) => type.Name == "<PrivateImplementationDetails>";
}
