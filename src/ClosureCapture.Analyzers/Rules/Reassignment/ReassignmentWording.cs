using ClosureCapture.Analyzers.Callees.Settings;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Rules.Reporting;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

internal static class ReassignmentWording
{
    public const string Cure = "capture a copy declared inside the loop";

    /// <summary>For CLO002: the method, its entry in the settings, and the two keys that it can go under.</summary>
    public static object[] UnknownCallee(Suspect suspect) => suspect.Late.Keeper is CallStep { Method: var method }
        ? [CallWording.NameOf(method), UserSettings.NameOf(method), UserSettings.RunsAtOnceKey, UserSettings.KeepsKey]
        : ["a method", "that method", UserSettings.RunsAtOnceKey, UserSettings.KeepsKey];
}
