using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>
/// A first step for a closure that reads through local functions: they take the variables as parameters. A call then fixes the
/// values by itself, and what is still late is a lambda that names the variables, which every fix can handle.
/// </summary>
/// <param name="Lambdas">The closures that are still late: where each starts now, and the length of what the edits put before it.</param>
internal sealed record ParameterPassing(CodeWriter Writer, IReadOnlyList<(int Position, int Head)> Lambdas)
{
    public static ParameterPassing? For(FixSite site)
    {
        var readers = site.Readers;
        if (readers.Declarations.Count == 0 || site.Redeclared.Count > 0 || !KeepsMeaning(site))
        {
            return null;
        }

        var writer = new CodeWriter(site, new Reservations());
        var edits = writer.Edits;

        // Before C# 8 a parameter cannot hide a local.
        var parameterFor = site.Late.ToDictionary(
            variable => variable,
            variable => site.Language >= LanguageVersion.CSharp8 ? variable.Name : writer.Fresh(site.Member.Span, variable.Symbol.Name + "Value"));
        foreach (var function in readers.Declarations)
        {
            var parameters = readers.ReadBy(function)
                .Select(variable => $"{writer.Spell(SignatureTypes.OfValue(site, variable))} {parameterFor[variable]}");
            Append(function.ParameterList.Parameters, function.ParameterList.CloseParenToken, parameters, edits);
            foreach (var variable in site.Late.Where(variable => parameterFor[variable] != variable.Name))
            {
                Renaming.Replace(variable.UsesIn(function), parameterFor[variable], site.Model, edits);
            }
        }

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

            var head = WrapInLambda(use, values, site, writer);
            if (isEntry && use.Function == site.Closure)
            {
                lambdas.Add((use.Name.SpanStart, head));
            }
        }

        return new ParameterPassing(writer, lambdas);
    }

    /// <summary>Turns the method group <c>Show</c> into <c>text =&gt; Show(text, i)</c>.</summary>
    /// <returns>The length of what goes before the name.</returns>
    private static int WrapInLambda(LocalFunctionUse use, IEnumerable<string> values, FixSite site, CodeWriter writer)
    {
        var own = use.Function.ParameterList.Parameters
            .Select(parameter => parameter.Identifier)
            .Select(name => site.Model.LookupSymbols(use.Name.SpanStart, name: name.ValueText).IsEmpty
                ? name.Text
                : writer.Fresh(site.Member.Span, name.ValueText))
            .ToList();
        var head = CodeWriter.AsOne(own) + " => ";
        writer.Edits.Insert(use.Name.SpanStart, head).Insert(use.Name.Span.End, $"({string.Join(", ", own.Concat(values))})");
        return head.Length;
    }

    private static bool KeepsMeaning(FixSite site)
    {
        var readers = site.Readers;
        var own = readers.Entries.Where(use => use.Function == site.Closure && !readers.RunsAtOnce(use) || site.Closure.Contains(use.Name)).ToList();
        var others = readers.Entries.Except(own).ToList();
        return site.Late.All(variable => !variable.IsMember && variable.HasNamedType && variable.Type is not IDynamicTypeSymbol)
            && !site.EqualityOf(site.Late).MattersWithinIteration
            && site.Member.Inactive.Count == 0
            && !readers.Declarations.SelectMany(function => function.ParameterList.Parameters).Any(CanBeLeftOut)
            && readers.Uses.All(use => site.Late.All(variable => NameBinding.IsVisible(variable.Symbol, use.Name.SpanStart, site.Model)))

            // Those who use the functions without being late must see what they saw before.
            && (others.Count == 0 || others.TrueForAll(readers.RunsAtOnce) && !site.Late.Any(variable => variable.HasHiddenWrites))

            // One that is made before the loop may be meant to follow the variable.
            && own.Select(use => BackEdges.LoopsAround(use.Name).Any()).Distinct().Count() == 1;
    }

    private static bool CanBeLeftOut(ParameterSyntax parameter) => parameter.Default is not null || parameter.Modifiers.Any(SyntaxKind.ParamsKeyword);

    private static void Append<T>(SeparatedSyntaxList<T> list, SyntaxToken close, IEnumerable<string> items, Edits edits)
        where T : SyntaxNode =>
        edits.Insert(list.Count == 0 ? close.SpanStart : list.Span.End, (list.Count == 0 ? "" : ", ") + string.Join(", ", items));
}
