using System.Collections.Concurrent;
using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Callees.Effects;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers.Callees.Settings;

/// <summary>What the user says of a method, in a setting or with <c>[InstantHandle]</c> or <c>[KeepsClosure]</c>. One instance serves one compilation.</summary>
internal sealed class UserSettings(AnalyzerOptions options)
{
    public const string RunsAtOnceKey = "closure_capture.runs_at_once";
    public const string KeepsKey = "closure_capture.keeps_closure";
    public const string ReadAssembliesKey = "closure_capture.read_assemblies";

    private readonly ConcurrentDictionary<string, NamePattern[]> patternsByValue = new();

    /// <summary>The entry that names all overloads of the method.</summary>
    public static string NameOf(IMethodSymbol method)
    {
        var type = SymbolNames.Join(SymbolNames.OfNamespace(method.ContainingNamespace), SymbolNames.OfType(method.ContainingType));
        return SymbolNames.Join(type, method.Name);
    }

    public bool ReadsAssemblies(SyntaxTree file) => !string.Equals(ValueOf(ReadAssembliesKey, file)?.Trim(), bool.FalseString, StringComparison.OrdinalIgnoreCase);

    /// <summary>The same for all files whose settings lead to the same answers.</summary>
    public string Fingerprint(SyntaxTree file) => $"{ReadsAssemblies(file)}\n{ValueOf(RunsAtOnceKey, file)}\n{ValueOf(KeepsKey, file)}";

    /// <summary>The effect that the user has declared, with the settings that apply to the calling file; null if there is none.</summary>
    public Effect? Find(IMethodSymbol method, IParameterSymbol parameter, SyntaxTree callSite)
    {
        var settings = options.AnalyzerConfigOptionsProvider.GetOptions(callSite);
        NamePattern[] runners = Read(settings, RunsAtOnceKey), keepers = Read(settings, KeepsKey);
        if ((Listed(method, runners, keepers) ?? Annotated(parameter)) is { } own)
        {
            return own;
        }

        foreach (var inherited in Supertypes.MembersBehind(method))
        {
            var hasCounterpart = parameter.Ordinal >= 0 && parameter.Ordinal < inherited.Parameters.Length;
            var counterpart = hasCounterpart ? inherited.Parameters[parameter.Ordinal] : parameter;
            if ((Listed(inherited, runners, keepers) ?? Annotated(counterpart)) is { } effect)
            {
                return effect;
            }
        }

        return null;
    }

    // The closer entry wins. A tie goes to the answer that gives no warning.
    private static Effect? Listed(IMethodSymbol method, NamePattern[] runners, NamePattern[] keepers)
    {
        int runs = Closest(runners, method), keeps = Closest(keepers, method);
        if (keeps > runs)
        {
            return Effect.Escapes;
        }

        return runs > 0 ? Effect.Runs : null;
    }

    private static int Closest(NamePattern[] patterns, IMethodSymbol method)
    {
        var closest = 0;
        foreach (var pattern in patterns)
        {
            closest = Math.Max(closest, pattern.Closeness(method));
        }

        return closest;
    }

    private static Effect? Annotated(IParameterSymbol parameter)
    {
        foreach (var attribute in parameter.OriginalDefinition.GetAttributes())
        {
            if (attribute.AttributeClass?.Name is "InstantHandleAttribute" or "InstantHandle")
            {
                return RequiresAwait(attribute) ? Effect.Starts : Effect.Runs;
            }

            if (attribute.AttributeClass?.Name is "KeepsClosureAttribute" or "KeepsClosure")
            {
                return Effect.Escapes;
            }
        }

        return null;
    }

    private static bool RequiresAwait(AttributeData attribute) => attribute.NamedArguments.Any(argument =>
        argument is { Key: "RequireAwait", Value: { Kind: TypedConstantKind.Primitive, Value: true } });

    private string? ValueOf(string key, SyntaxTree file) => options.AnalyzerConfigOptionsProvider.GetOptions(file).TryGetValue(key, out var value) ? value : null;

    private NamePattern[] Read(AnalyzerConfigOptions settings, string key) =>
        settings.TryGetValue(key, out var value) ? patternsByValue.GetOrAdd(value, NamePattern.ParseList) : [];
}
