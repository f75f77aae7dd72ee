using System.Diagnostics;
using System.Globalization;
using ClosureCapture.Analyzers;
using ClosureCapture.Benchmarks.Hosting;
using ClosureCapture.CodeFixes;

namespace ClosureCapture.Benchmarks.Fixes;

/// <summary>Runs <c>dotnet format</c> twice on a project: to mend it, and to find it clean.</summary>
internal static class FormatRun
{
    public static async Task MeasureAsync()
    {
        await MeasureAsync("1,000 methods", Loops.InManyMethods(1000));
        await MeasureAsync("100 loops in one method", Loops.InOneMethod(100));
    }

    private static async Task MeasureAsync(string name, string source)
    {
        var folder = Directory.CreateTempSubdirectory("ClosureCapture.Benchmarks.");
        try
        {
            var file = Path.Combine(folder.FullName, "Menus.cs");
            await File.WriteAllTextAsync(file, source);
            await File.WriteAllTextAsync(Path.Combine(folder.FullName, "Menus.csproj"), $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <TargetFramework>net{Environment.Version.Major}.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <Nullable>enable</Nullable>
                  </PropertyGroup>
                  <ItemGroup>
                    <Analyzer Include="{typeof(LateBindingAnalyzer).Assembly.Location}" />
                    <Analyzer Include="{typeof(LateBindingCodeFixProvider).Assembly.Location}" />
                  </ItemGroup>
                </Project>
                """);
            await RunAsync(folder, "restore");
            string[] format = ["format", "analyzers", "--no-restore", "--diagnostics", "CLO001"];
            var mend = await RunAsync(folder, format);
            var clean = await RunAsync(folder, [.. format, "--verify-no-changes"]);
            if ((await File.ReadAllTextAsync(file)).Contains("WriteLine(i)", StringComparison.Ordinal))
            {
                throw new MeasurementException("dotnet format left a loop as it was.");
            }

            var cpu = mend.Cpu is null ? "" : $"; CPU {mend.Cpu:N1} s and {clean.Cpu:N1} s, ratio {mend.Cpu / clean.Cpu:F1}";
            Console.WriteLine($"format  {name}: mend {mend.Elapsed:N1} s, clean {clean.Elapsed:N1} s, ratio {mend.Elapsed / clean.Elapsed:F1}{cpu}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<(double Elapsed, double? Cpu)> RunAsync(DirectoryInfo folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder.FullName, RedirectStandardOutput = true };
        start.Environment.Remove("DOTNET_TieredCompilation");
        var (before, clock) = (CpuSecondsOfChildren(), Stopwatch.StartNew());
        using var process = Process.Start(start)!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, CpuSecondsOfChildren() - before)
            : throw new MeasurementException($"dotnet {string.Join(' ', arguments)} failed: {output}");
    }

    // Linux counts it in hundredths of a second, in fields 16 and 17; field 2 is a name in parentheses.
    private static double? CpuSecondsOfChildren() =>
        OperatingSystem.IsLinux()
            ? File.ReadAllText("/proc/self/stat")
                .Split(") ")[^1].Split(' ')[13..15].Sum(ticks => double.Parse(ticks, CultureInfo.InvariantCulture)) / 100
            : null;
}
