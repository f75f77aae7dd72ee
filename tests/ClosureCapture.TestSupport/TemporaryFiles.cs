using System.Diagnostics;
using System.Globalization;

namespace ClosureCapture.TestSupport;

/// <summary>Files that last as long as this process.</summary>
public static class TemporaryFiles
{
    private static readonly DirectoryInfo AllRuns = new(Path.Combine(Path.GetTempPath(), $"closure-capture-tests-{Environment.UserName}"));
    private static readonly DirectoryInfo ThisRun = AllRuns.CreateSubdirectory(NameOf(Environment.ProcessId));

    static TemporaryFiles()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Delete(ThisRun);

        // The test runner kills a host that is slow to exit, so the next run finishes the job.
        var folders = AllRuns.GetDirectories();
        var running = Process.GetProcesses().Select(process => NameOf(process.Id)).ToHashSet();
        foreach (var folder in folders.Where(folder => !running.Contains(folder.Name)))
        {
            Delete(folder);
        }
    }

    /// <returns>The file's path, in a folder of its own.</returns>
    public static string Write(string name, byte[] content)
    {
        var path = Path.Combine(ThisRun.CreateSubdirectory(Path.GetRandomFileName()).FullName, name);
        File.WriteAllBytes(path, content);
        return path;
    }

    private static string NameOf(int process) => process.ToString(CultureInfo.InvariantCulture);

    private static void Delete(DirectoryInfo folder)
    {
        try
        {
            folder.Delete(recursive: true);
        }
        catch (IOException)
        {
            // Another run is deleting it too.
        }
    }
}
