namespace ClosureCapture.Trial;

/// <summary>One project's build for one framework, as the trial's targets recorded it.</summary>
/// <param name="Outputs">The folder that it wrote to.</param>
/// <param name="Record">The path of any of its records, which differ only in their extension.</param>
internal sealed record CompilerRun(string Project, string Outputs, string Framework, string Record)
{
    public const string Started = ".started";
    public const string Compiled = ".compiled";

    public bool HasCompiled => File.Exists(Path.ChangeExtension(Record, Compiled));

    public static CompilerRun? Read(string record)
    {
        var started = Path.ChangeExtension(record, Started);
        return File.Exists(started) && File.ReadAllLines(started) is [var project, var outputs, .. var framework]
            ? new CompilerRun(project, outputs, string.Concat(framework), record)
            : null;
    }

    /// <summary>Null if the build stopped before the compiler had written one.</summary>
    public CompilerLog? ReadLog() => CompilerLog.Read(Path.ChangeExtension(Record, ".sarif"), Project);
}
