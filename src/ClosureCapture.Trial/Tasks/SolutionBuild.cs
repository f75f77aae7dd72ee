using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace ClosureCapture.Trial;

/// <summary>Builds the user's solution in a process of its own, and passes on its errors.</summary>
internal sealed class SolutionBuild(string solution, TaskLoggingHelper log, Func<bool> isCanceled)
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(250);

    // A process that starts in the solution's folder without these lets the solution's own global.json pick the SDK.
    private static readonly string[] PointersToThisSdk = ["MSBUILD_EXE_PATH", "MSBuildExtensionsPath", "MSBuildSDKsPath"];

    private readonly HashSet<string> shown = [];

    /// <param name="variables">The environment that turns a build into a trial.</param>
    /// <param name="onTick">Called now and then, and once after the build.</param>
    public bool Run(Dictionary<string, string> variables, Action onTick)
    {
        // Later builds use what a restore writes, so the user's own comes first. Only if it fails is one tried that lets warnings pass.
        log.LogMessage(MessageImportance.High, "Restoring {0}", solution);
        var isRestored = MSBuild("Restore", [], onLine: _ => { }, onTick) || MSBuild("Restore", variables, Show, onTick);

        // One project that cannot be restored is no reason to leave the others unchecked.
        log.LogMessage(MessageImportance.High, "Building {0}", solution);
        return MSBuild("Build", variables, Show, onTick) && isRestored;
    }

    private void Show(string line)
    {
        if (shown.Add(line))
        {
            log.LogMessageFromText(line, MessageImportance.High);
        }
    }

    private bool MSBuild(string target, Dictionary<string, string> variables, Action<string> onLine, Action onTick)
    {
        if (isCanceled())
        {
            return false;
        }

        var lines = new ConcurrentQueue<string?>();
        using var process = Process.Start(StartInfo(target, variables))!;
        process.OutputDataReceived += (_, output) => lines.Enqueue(output.Data);
        process.ErrorDataReceived += (_, output) => lines.Enqueue(output.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        var exit = process.WaitForExitAsync();
        for (var hasEnded = false; !hasEnded;)
        {
            if (isCanceled())
            {
                process.Kill(entireProcessTree: true);
            }

            hasEnded = exit.Wait(Tick);
            while (lines.TryDequeue(out var line))
            {
                if (!string.IsNullOrWhiteSpace(line))
                {
                    onLine(line);
                }
            }

            onTick();
        }

        return process.ExitCode == 0;
    }

    private ProcessStartInfo StartInfo(string target, Dictionary<string, string> variables)
    {
        // A node that stayed for reuse would hold the output open.
        string[] arguments =
            ["msbuild", solution, $"-target:{target}", "-maxCpuCount", "-nodeReuse:false", "-nologo", "-verbosity:quiet", "-consoleLoggerParameters:ErrorsOnly"];
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = Path.GetDirectoryName(solution),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        Array.ForEach(PointersToThisSdk, name => start.Environment.Remove(name));
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }
}
