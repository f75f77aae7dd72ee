using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary><c>token.Register(static state =&gt; Use((int)state!), i)</c>, where the API can carry the values.</summary>
internal sealed class StateFix(Site site, LambdaExpressionSyntax lambda, IReadOnlyList<Variable> values, StateOverload overload)
{
    private readonly string state =
        Receiver(lambda, overload)?.Identifier is { ValueText: not "_" } own ? own.Text : Names.ForClosure(site).Fresh("state");

    public static IEnumerable<Rewrite> Propose(Site site) =>
        site.Language >= LanguageVersion.CSharp9
        && site.Closure is LambdaExpressionSyntax { Parent: ArgumentSyntax argument, AttributeLists.Count: 0, ContainsDirectives: false } lambda
        && StateOverload.For(argument, site.Model) is { } overload
        && Captures.Of(site) is { SharesState: false, UsesThis: false } captures
        && !IsUsed(Receiver(lambda, overload), lambda)
            ? new StateFix(site, lambda, captures.Values, overload).Forms()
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
        var types = values.Select(value => Types.OfValue(site, value)).ToList();
        var mayBeNull = types.Count == 1 && types[0].NullableAnnotation == NullableAnnotation.Annotated;
        var suppression = mayBeNull || !site.Model.GetNullableContext(lambda.SpanStart).WarningsEnabled() ? "" : "!";
        var cast = $"({Names.AsOne(types.Select(site.Spell))}){state}{suppression}";

        // A single read is cast in place, but not in an inner closure: an expression tree would show the cast.
        if (values.SelectMany(value => value.UsesIn(lambda)).ToList() is { Count: 1 } reads && Functions.Around(reads[0]) == lambda)
        {
            var edits = PassState();
            var needsParentheses = reads[0].Parent is MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax
                or ElementAccessExpressionSyntax or InvocationExpressionSyntax or PostfixUnaryExpressionSyntax or CastExpressionSyntax;
            Renaming.Replace(reads, needsParentheses ? $"({cast})" : cast, site.Model, edits);
            yield return new Rewrite(edits, (overload.From, overload.To));
        }

        var slot = lambda.Block is { } block
            ? new StatementSlot(block.Statements[0], site.Layout)
            : (Slot?)BodySlot.For(lambda.Body, site.Model, site.Layout);
        if (slot is not null)
        {
            // The new locals hide the variables, so the body stays as it is.
            var locals = types.TrueForAll(type => site.AllowsVar(type, isApparent: true))
                ? "var " + Names.AsOne(values.Select(value => value.Name))
                : Names.AsOne(values.Zip(types, (value, type) => $"{site.Spell(type)} {value.Name}"));
            yield return new Rewrite(PassState(slot.Insert([$"{locals} = {cast};"], new Edits())), (overload.From, overload.To));
        }
    }

    private Edits PassState(Edits? edits = null)
    {
        edits = (edits ?? new Edits()).Insert(lambda.SpanStart, "static ");
        switch (lambda)
        {
            case var _ when Receiver(lambda, overload) is { } receiver:
                edits.Replace(receiver.Identifier.Span, state);
                break;
            case SimpleLambdaExpressionSyntax { Parameter: var only }:
                edits.Replace(only.Span, $"({only}, {state})");
                break;
            case ParenthesizedLambdaExpressionSyntax { ParameterList: { Parameters.Count: > 0 } list }:
                var type = site.Spell(overload.To.Parameters.First(parameter => parameter.Type.SpecialType == SpecialType.System_Object).Type);
                edits.Insert(list.Parameters.Span.End, list.Parameters[0].Type is null ? $", {state}" : $", {type} {state}");
                break;
            case ParenthesizedLambdaExpressionSyntax { ParameterList: { Span.Length: 2 } bare, ReturnType: null }:
                edits.Replace(bare.Span, state);
                break;
            case ParenthesizedLambdaExpressionSyntax { ParameterList: var empty }:
                edits.Insert(empty.OpenParenToken.Span.End, state);
                break;
        }

        var argument = Names.AsOne(values.Select(value => value.Name));
        return overload.Placeholder is { } placeholder ? edits.Replace(placeholder.Span, argument) : edits.Insert(lambda.Span.End, ", " + argument);
    }
}
