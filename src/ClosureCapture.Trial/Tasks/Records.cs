namespace ClosureCapture.Trial;

/// <summary>The temporary folder in which the projects on trial record what they did. Disposing of it deletes their outputs too.</summary>
internal sealed class Records : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("ClosureCapture-").FullName;

    public string Prefix => folder + Path.DirectorySeparatorChar;

    /// <summary>Safe while the build runs, because a run's first record is complete before its last one appears.</summary>
    public IEnumerable<string> CompiledProjects() => RunsWith(CompilerRun.Compiled).Select(run => run.Project);

    public IReadOnlyList<CompilerRun> Runs() => [.. RunsWith(CompilerRun.Started)];

    public void Dispose()
    {
        foreach (var outputs in Runs().Select(run => run.Outputs).Append(folder))
        {
            try
            {
                Directory.Delete(outputs, recursive: true);
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                // The folder was never made, or a file is in use. No other build reads what stays.
            }
        }
    }

    private IEnumerable<CompilerRun> RunsWith(string extension) =>
        Directory.EnumerateFiles(folder, "*" + extension).Select(CompilerRun.Read).OfType<CompilerRun>();
}
