using ClosureCapture.Generated.Tests.Grammar;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Generated.Tests.Judging;

/// <summary>Holds diagnostics and fixes against a run.</summary>
internal static class Faults
{
    public static string Variable(this Diagnostic diagnostic) => diagnostic.Location.Text().Split('.')[0];

    public static bool IsWarning(this Diagnostic diagnostic) => diagnostic.Severity >= DiagnosticSeverity.Warning;

    public static bool IsOfFix(this Fault fault) => fault >= Fault.FixDoesNotCompile;

    public static Fault OfDiagnostics(Sample sample, Run run, IEnumerable<Diagnostic> diagnostics)
    {
        var found = diagnostics.ToLookup(Variable);
        return First(Run.Variables.Union(found.Select(group => group.Key)).Select(variable => (run.Timings.GetValueOrDefault(variable), found[variable].ToArray()) switch
        {
            (_, [_, _, ..]) => Fault.ReportedTwice,
            (Timing.Late, []) => Fault.Missed,
            (Timing.Late, [var only]) when !only.IsWarning() && (variable == "u" || sample.IsChangedOnlyByInnerLoop) => Fault.OnlySuggested,
            (Timing.InTime, [var only]) when only.IsWarning() => Fault.FalseWarning,
            _ => Fault.None,
        }));
    }

    /// <summary>Each closure must see its own iteration's value of the variable that was fixed, and all else must be as before.</summary>
    /// <param name="reported">The variables with a diagnostic, which the fix is free to mend too.</param>
    public static Fault OfFix(Run before, Run after, string variable, IReadOnlySet<string> reported)
    {
        if (!before.Trace.Select(read => (read.Place, read.Variable)).SequenceEqual(after.Trace.Select(read => (read.Place, read.Variable))))
        {
            return Fault.FixChangesOtherOutput;
        }

        return First(before.Trace.Zip(after.Trace, (old, read) => (read.Variable == variable, read.Value == old.Value) switch
        {
            _ when read.IsOwnValue && reported.Contains(read.Variable) => Fault.None,
            (true, true) => read.IsInOwnIteration ? Fault.None : Fault.FixLeavesLateRead,
            (true, false) => Fault.FixGivesWrongValue,
            (false, var isSame) => isSame ? Fault.None : Fault.FixChangesOtherOutput,
        }));
    }

    private static Fault First(IEnumerable<Fault> faults) => faults.FirstOrDefault(fault => fault != Fault.None);
}
