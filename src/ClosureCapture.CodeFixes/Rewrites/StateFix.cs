using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary><c>token.Register(static state =&gt; Use((int)state!), i)</c>, where the API can carry the values.</summary>
internal sealed class StateFix(FixSite site, LambdaExpressionSyntax lambda, IReadOnlyList<CapturedVariable> values, StateOverload overload)
{
    private IEnumerable<ITypeSymbol> Types => values.Select(value => SignatureTypes.OfValue(site, value));

    public static IEnumerable<Rewrite> Propose(FixSite site) =>
        site.Language >= LanguageVersion.CSharp9
        && site.Closure is LambdaExpressionSyntax { Parent: ArgumentSyntax argument, AttributeLists.Count: 0, ContainsDirectives: false } lambda
        && StateOverload.For(argument, site.Model) is { } overload
        && FreeVariables.Of(site) is { SharesState: false, UsesThis: false } free
        && !IsUsed(Receiver(lambda, overload), lambda)
            ? new StateFix(site, lambda, free.Values, overload).Forms()
            : [];

    /// <summary>The parameter that already receives the state, if the lambda has one.</summary>
    private static ParameterSyntax? Receiver(LambdaExpressionSyntax lambda, StateOverload overload) =>
        lambda is ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters: var parameters }
            ? parameters.ElementAtOrDefault(overload.StateIndex)
            : overload.StateIndex == 0 ? ((SimpleLambdaExpressionSyntax)lambda).Parameter : null;

    private static bool IsUsed(ParameterSyntax? parameter, LambdaExpressionSyntax lambda) =>
        parameter is not null
        && lambda.Body.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
            .Any(name => name.Identifier.ValueText == parameter.Identifier.ValueText);

    private IEnumerable<Rewrite> Forms()
    {
        // A single read is cast in place, but not in an inner closure: an expression tree would show the cast.
        if (values.SelectMany(value => value.UsesIn(lambda)).ToList() is { Count: 1 } reads && EnclosingFunction.Of(reads[0]) == lambda)
        {
            var needsParentheses = reads[0].Parent is MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax
                or ElementAccessExpressionSyntax or InvocationExpressionSyntax or PostfixUnaryExpressionSyntax or CastExpressionSyntax;
            yield return Form((cast, writer) => Renaming.Replace(reads, needsParentheses ? $"({cast})" : cast, site.Model, writer.Edits));
        }

        var point = lambda.Block is { } block
            ? new BeforeStatement(block.Statements[0], site.Layout)
            : (InsertionPoint?)BeforeExpressionBody.For(lambda.Body, site.Model, site.Layout);
        if (point is not null)
        {
            yield return Form((cast, writer) => point.Insert([$"{Locals(writer)} = {cast};"], writer.Edits));
        }
    }

    /// <param name="unpack">Gets the values out of the state, given the cast that does so.</param>
    private Rewrite Form(Action<string, CodeWriter> unpack) => new(lambda.Parent!.Parent!.Span, writer =>
    {
        var state = Receiver(lambda, overload)?.Identifier is { ValueText: not "_" } own ? own.Text : writer.Fresh(lambda.Span, "state", "captured");
        var mayBeNull = values.Count == 1 && Types.Single().NullableAnnotation == NullableAnnotation.Annotated;
        var suppression = mayBeNull || !site.Model.GetNullableContext(lambda.SpanStart).WarningsEnabled() ? "" : "!";
        unpack($"({CodeWriter.AsOne(Types.Select(writer.Spell))}){state}{suppression}", writer);
        PassState(state, writer);
    })
    { Overload = (overload.From, overload.To) };

    // The new locals hide the variables, so the body stays as it is.
    private string Locals(CodeWriter writer) =>
        Types.All(type => writer.AllowsVar(type, isApparent: true))
            ? "var " + CodeWriter.AsOne(values.Select(value => value.Name))
            : CodeWriter.AsOne(values.Zip(Types, (value, type) => $"{writer.Spell(type)} {value.Name}"));

    private void PassState(string state, CodeWriter writer)
    {
        var edits = writer.Edits.Insert(lambda.SpanStart, "static ");
        switch (lambda)
        {
            case var _ when Receiver(lambda, overload) is { } receiver:
                edits.Replace(receiver.Identifier.Span, state);
                break;
            case SimpleLambdaExpressionSyntax { Parameter: var only }:
                edits.Replace(only.Span, $"({only}, {state})");
                break;
            case ParenthesizedLambdaExpressionSyntax { ParameterList: { Parameters.Count: > 0 } list }:
                var type = writer.Spell(overload.To.Parameters.First(parameter => parameter.Type.SpecialType == SpecialType.System_Object).Type);
                edits.Insert(list.Parameters.Span.End, list.Parameters[0].Type is null ? $", {state}" : $", {type} {state}");
                break;
            case ParenthesizedLambdaExpressionSyntax { ParameterList: { Span.Length: 2 } bare, ReturnType: null }:
                edits.Replace(bare.Span, state);
                break;
            case ParenthesizedLambdaExpressionSyntax { ParameterList: var empty }:
                edits.Insert(empty.OpenParenToken.Span.End, state);
                break;
        }

        var argument = CodeWriter.AsOne(values.Select(value => value.Name));
        _ = overload.Placeholder is { } placeholder ? edits.Replace(placeholder.Span, argument) : edits.Insert(lambda.Span.End, ", " + argument);
    }
}
