using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Finds the types that a rewrite has to spell out.</summary>
internal static class SignatureTypes
{
    /// <summary>The delegate, expression tree or sequence that the closure becomes.</summary>
    public static ITypeSymbol? OfClosure(FixSite site)
    {
        var info = site.Model.GetTypeInfo(site.Closure);
        var made = site.Model.GetOperation(site.Closure) is IAnonymousFunctionOperation { Parent: { } conversion } ? conversion.Type : info.Type;

        // Only the type info has the nullability that was inferred, but it may be a base type such as Delegate.
        var type = SymbolEqualityComparer.Default.Equals(made, info.ConvertedType) ? info.ConvertedType : info.Type ?? made;

        // Task.Run takes a Func<Task?>, but an async lambda never returns null.
        if (site.Closure is AnonymousFunctionExpressionSyntax { AsyncKeyword.RawKind: not 0 }
            && type is INamedTypeSymbol { Name: "Func", Arity: 1 } func)
        {
            type = func.ConstructedFrom.Construct(func.TypeArguments, ImmutableArray.Create(NullableAnnotation.NotAnnotated));
        }

        return type?.WithNullableAnnotation(NullableAnnotation.NotAnnotated);
    }

    /// <summary>The variable's type, nullable only if the closure may be given null.</summary>
    public static ITypeSymbol OfValue(FixSite site, CapturedVariable variable)
    {
        var type = variable.Type!;
        if (!type.IsReferenceType)
        {
            // `var` makes every T a T?, and the flow state of a T is always "maybe null".
            var isInferred = variable.Declaration?.Parent is not VariableDeclarationSyntax { Type: NullableTypeSyntax }
                && variable.Symbol is ILocalSymbol;
            return type is ITypeParameterSymbol && isInferred ? type.WithNullableAnnotation(NullableAnnotation.NotAnnotated) : type;
        }

        // Nothing in a closure comes before its first read, so that has the state which the closure was made with; unless `!` hides it.
        var mayBeNull = site.Readers.Declarations.Append(site.Closure)
            .SelectMany(body => variable.UsesIn(body).Take(1))
            .Any(read => read.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression)
                || site.Model.GetTypeInfo(read).Nullability.FlowState == NullableFlowState.MaybeNull);
        return type.WithNullableAnnotation(mayBeNull ? NullableAnnotation.Annotated : NullableAnnotation.NotAnnotated);
    }
}
