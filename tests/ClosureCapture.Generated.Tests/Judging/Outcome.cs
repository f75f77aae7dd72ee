using ClosureCapture.Generated.Tests.Grammar;

namespace ClosureCapture.Generated.Tests.Judging;

/// <param name="Timing">That of the variable which was read latest when the program was run.</param>
/// <param name="Evidence">The diagnostics, and the fixed program if that is what went wrong.</param>
internal sealed record Outcome(Sample Sample, string Text, Timing Timing, Fault Fault, string Evidence, int FixesTried = 0);

internal enum Fault
{
    None,
    Missed,
    OnlySuggested,
    FalseWarning,
    ReportedTwice,
    FixDoesNotCompile,
    FixLeavesLateRead,
    FixGivesWrongValue,
    FixChangesOtherOutput,
}
