using System.Diagnostics;

namespace ClosureCapture.Package.Tests.Harness;

/// <summary>Runs programs as a user's shell would, but with plain English output and no build server left behind.</summary>
internal static class Command
{
    /// <summary>Only a hang should reach this, however busy the machine is.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static Process Start(Folder folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        foreach (var name in start.Environment.Keys.Where(IsInherited).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["MSBUILDTERMINALLOGGER"] = "off";
        start.Environment["UseSharedCompilation"] = "true";
        start.Environment["SharedCompilationId"] = CompilerServer.Pipe;

        // Profiling and extra MSBuild nodes cost more than they save in builds this small.
        start.Environment["DOTNET_TieredPGO"] = "0";
        start.Environment["DOTNET_PROCESSOR_COUNT"] = "1";
        start.Environment["TMPDIR"] = start.Environment["TMP"] = folder.Temp;
        return Process.Start(start) ?? throw new InvalidOperationException($"{program} did not start.");
    }

    public static async Task<CommandResult> RunAsync(Folder folder, string program, params string[] arguments)
    {
        using var process = Start(folder, program, arguments);
        process.StandardInput.Close();
        try
        {
            var streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()).WaitAsync(Patience);
            await process.WaitForExitAsync().WaitAsync(Patience);
            return new CommandResult(process.ExitCode, string.Concat(streams));
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    // The test run's own MSBuild, and git when the tests run in a hook, pass their state down in these.
    private static bool IsInherited(string variable) =>
        variable.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase) || variable.StartsWith("GIT_", StringComparison.Ordinal);
}
