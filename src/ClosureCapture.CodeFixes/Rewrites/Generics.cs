namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Repeats type parameters on a new method. They are read from symbols, because an override does not spell out its constraints.</summary>
internal static class Generics
{
    public static string List(CodeWriter writer, ITypeParameterSymbol[] parameters) =>
        parameters.Length == 0 ? "" : $"<{string.Join(", ", parameters.Select(writer.Spell))}>";

    public static string Constraints(CodeWriter writer, ITypeParameterSymbol[] parameters) =>
        string.Concat(
            from parameter in parameters
            let constraints = string.Join(", ", ConstraintsOf(parameter, writer))
            where constraints.Length > 0
            select $" where {writer.Spell(parameter)} : {constraints}");

    private static IEnumerable<string> ConstraintsOf(ITypeParameterSymbol parameter, CodeWriter writer)
    {
        string[] kind = parameter switch
        {
            { HasUnmanagedTypeConstraint: true } => ["unmanaged"],
            { HasValueTypeConstraint: true } => ["struct"],
            { HasReferenceTypeConstraint: true, ReferenceTypeConstraintNullableAnnotation: NullableAnnotation.Annotated } => ["class?"],
            { HasReferenceTypeConstraint: true } => ["class"],
            { HasNotNullConstraint: true } => ["notnull"],
            _ => [],
        };
        return kind.Concat(parameter.ConstraintTypes.Select(writer.Spell)).Concat(parameter.HasConstructorConstraint ? ["new()"] : []);
    }
}
