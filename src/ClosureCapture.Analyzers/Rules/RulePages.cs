using System.Reflection;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Where the manual is on the web. The project file passes that on from <c>RepositoryUrl</c>; without one there are no links.</summary>
internal static class RulePages
{
    private static readonly string? Folder = typeof(RulePages).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(static attribute => attribute.Key == "RulePagesUrl")?.Value;

    public static string? LinkTo(string id) => Folder is null ? null : $"{Folder.TrimEnd('/')}/{id}.md";
}
