using System.Globalization;

namespace ClosureCapture.TestSupport;

/// <summary>Environment variables that widen or narrow a test, as in <c>dotnet test -e NAME=1</c>.</summary>
public static class Switches
{
    public static string? Text(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? text : null;

    public static bool IsOn(string name) => Text(name) is not (null or "0");

    public static int Number(string name, int otherwise) => Text(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : otherwise;
}
