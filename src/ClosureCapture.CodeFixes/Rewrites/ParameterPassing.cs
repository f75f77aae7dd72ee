using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>
/// A first step for a closure that reads through local functions: they take the variables as parameters. A call then fixes the
/// values by itself, and what is still late is a lambda that names the variables, which every fix can handle.
/// </summary>
/// <param name="Lambdas">Where the closures that are still late start, after the edits.</param>
internal sealed record ParameterPassing(Edits Edits, IReadOnlyList<int> Lambdas)
{
    public static ParameterPassing? For(Site site)
    {
        var readers = site.Readers;
        if (readers.Declarations.Count == 0 || !KeepsMeaning(site))
        {
            return null;
        }

        var (edits, names) = (new Edits(), Names.ForLocals(site));

        // Before C# 8 a parameter cannot hide a local.
        var parameterFor = site.Late.ToDictionary(
            variable => variable,
            variable => site.Language >= LanguageVersion.CSharp8 ? variable.Name : names.Fresh(variable.Symbol.Name + "Value"));
        foreach (var function in readers.Declarations)
        {
            var parameters = readers.ReadBy(function).Select(variable => $"{site.Spell(Types.OfValue(site, variable))} {parameterFor[variable]}");
            Append(function.ParameterList.Parameters, function.ParameterList.CloseParenToken, parameters, edits);
            foreach (var variable in site.Late.Where(variable => parameterFor[variable] != variable.Name))
            {
                Renaming.Replace(variable.UsesIn(function), parameterFor[variable], site.Model, edits);
            }
        }

        // An inserted lambda starts before the name that it wraps, by the length of its head.
        List<(int Position, int Head)> lambdas = site.Closure is ExpressionSyntax ? [(site.Closure.SpanStart, 0)] : [];
        var entries = readers.Entries.ToList();
        foreach (var use in readers.Uses)
        {
            var isEntry = entries.Contains(use);
            var isNamed = use.Call?.ArgumentList.Arguments.Any(argument => argument.NameColon is not null) == true;
            var values = readers.ReadBy(use.Function)
                .Select(variable => (isNamed ? parameterFor[variable] + ": " : "") + (isEntry ? variable.Name : parameterFor[variable]));
            if (use.Call is { ArgumentList: var arguments })
            {
                Append(arguments.Arguments, arguments.CloseParenToken, values, edits);
                continue;
            }

            var head = WrapInLambda(use, values, site.Model, names, edits);
            if (isEntry && use.Function == site.Closure)
            {
                lambdas.Add((use.Name.SpanStart, head));
            }
        }

        return new ParameterPassing(edits, [.. lambdas.Select(lambda => edits.Follow(lambda.Position)!.Value - lambda.Head)]);
    }

    /// <summary>Turns the method group <c>Show</c> into <c>text =&gt; Show(text, i)</c>.</summary>
    /// <returns>The length of what goes before the name.</returns>
    private static int WrapInLambda(Readers.Use use, IEnumerable<string> values, SemanticModel model, Names names, Edits edits)
    {
        var own = use.Function.ParameterList.Parameters
            .Select(parameter => parameter.Identifier)
            .Select(name => model.LookupSymbols(use.Name.SpanStart, name: name.ValueText).IsEmpty ? name.Text : names.Fresh(name.ValueText))
            .ToList();
        var head = Names.AsOne(own) + " => ";
        edits.Insert(use.Name.SpanStart, head).Insert(use.Name.Span.End, $"({string.Join(", ", own.Concat(values))})");
        return head.Length;
    }

    private static bool KeepsMeaning(Site site)
    {
        var readers = site.Readers;
        var own = readers.Entries.Where(use => use.Function == site.Closure && !readers.RunsAtOnce(use) || site.Closure.Contains(use.Name)).ToList();
        var others = readers.Entries.Except(own).ToList();
        return site.Late.All(variable => variable.HasNamedType && variable.Type is not IDynamicTypeSymbol)
            && !readers.MayBeCompared(readers.Uses)
            && !InactiveCode.InMember(Functions.MemberAround(site.Closure)).Any()
            && !readers.Declarations.SelectMany(function => function.ParameterList.Parameters).Any(CanBeLeftOut)
            && readers.Uses.All(use => site.Late.All(variable => Symbols.IsVisible(variable.Symbol, use.Name.SpanStart, site.Model)))

            // Those who use the functions without being late must see what they saw before.
            && (others.Count == 0 || others.TrueForAll(readers.RunsAtOnce) && !site.Late.Any(variable => variable.HasHiddenWrites))

            // One that is made before the loop may be meant to follow the variable.
            && own.Select(use => Repetition.LoopsAround(use.Name).Any()).Distinct().Count() == 1;
    }

    private static bool CanBeLeftOut(ParameterSyntax parameter) => parameter.Default is not null || parameter.Modifiers.Any(SyntaxKind.ParamsKeyword);

    private static void Append<T>(SeparatedSyntaxList<T> list, SyntaxToken close, IEnumerable<string> items, Edits edits)
        where T : SyntaxNode =>
        edits.Insert(list.Count == 0 ? close.SpanStart : list.Span.End, (list.Count == 0 ? "" : ", ") + string.Join(", ", items));
}
