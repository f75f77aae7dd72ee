using Microsoft.Build.Construction;

namespace ClosureCapture.Trial;

internal static class SolutionProjects
{
    /// <summary>The full paths of a solution's projects. A project file stands for itself, and those of a filter or a script show only as they are built.</summary>
    public static IReadOnlyList<string> In(string file) => Path.GetExtension(file).ToUpperInvariant() switch
    {
        ".SLN" or ".SLNX" =>
            [.. SolutionFile.Parse(file).ProjectsInOrder
                .Where(project => project.ProjectType is not (SolutionProjectType.SolutionFolder or SolutionProjectType.SharedProject))
                .Select(project => Path.GetFullPath(project.AbsolutePath))
                .Where(path => !path.EndsWith(".shproj", StringComparison.OrdinalIgnoreCase))],
        ".SLNF" or ".PROJ" => [],
        _ => [file],
    };
}
