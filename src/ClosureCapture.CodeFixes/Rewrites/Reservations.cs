using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>What the fixes that are applied together have declared, and the semantic model does not know yet.</summary>
internal sealed class Reservations
{
    private readonly Dictionary<string, List<TextSpan>> scopesByName = [];
    private readonly Dictionary<CapturedVariable, (string Name, InsertionPoint Point)> lastCopies = [];

    public bool IsTaken(string name, TextSpan scope) => scopesByName.TryGetValue(name, out var scopes) && scopes.Exists(scope.OverlapsWith);

    public void Take(string name, TextSpan scope) => (scopesByName.TryGetValue(name, out var scopes) ? scopes : scopesByName[name] = []).Add(scope);

    public (string Name, InsertionPoint Point)? LastCopyOf(CapturedVariable variable) => lastCopies.TryGetValue(variable, out var copy) ? copy : null;

    public void AddCopy(CapturedVariable variable, string name, InsertionPoint point) => lastCopies[variable] = (name, point);
}
