using System.Diagnostics;
using System.Reflection;

namespace ClosureCapture.Package.Tests.Harness;

/// <summary>
/// The compiler that serves all builds of a test run, because starting one costs more than most of them do.
/// Its pipe has a name of its own, so the user's server is neither used nor stopped.
/// </summary>
internal sealed class CompilerServer
{
    private static readonly string Program = typeof(CompilerServer).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == nameof(CompilerServer)).Value!;

    private readonly Folder folder;
    private readonly Process process;

    public CompilerServer(Folder folder)
    {
        this.folder = folder;
        process = Command.Start(folder, "dotnet", Program, $"-pipename:{Pipe}");
    }

    public static string Pipe { get; } = $"ClosureCapture-{Guid.NewGuid():N}";

    public async Task StopAsync()
    {
        (await folder.DotnetAsync(Program, $"-pipename:{Pipe}", "-shutdown")).Succeeded();
        await process.WaitForExitAsync().WaitAsync(Command.Patience);
        process.Dispose();
    }
}
