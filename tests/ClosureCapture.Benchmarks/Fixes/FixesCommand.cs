using System.Diagnostics;
using ClosureCapture.Benchmarks.Hosting;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Benchmarks.Fixes;

/// <summary>Times the fixes: listing them, Fix All, and <c>dotnet format</c>.</summary>
internal static class FixesCommand
{
    private const int Runs = 3;
    private const int Listings = 50;

    private static readonly int[] Sizes = [100, 1000];

    public static async Task<int> RunAsync(string? part)
    {
        // Otherwise the runtime optimizes code between the two sizes, which flatters the ratio.
        if (Environment.GetEnvironmentVariable("DOTNET_TieredCompilation") != "0" && part != "format")
        {
            var start = new ProcessStartInfo("dotnet", [typeof(Loops).Assembly.Location, "fixes", .. part is null ? [] : new[] { part }]);
            start.Environment["DOTNET_TieredCompilation"] = "0";
            using var process = Process.Start(start)!;
            await process.WaitForExitAsync();
            return process.ExitCode;
        }

        (string Name, Func<Task> Run)[] parts = [("list", ListAsync), ("all", FixAllAsync), ("format", FormatRun.MeasureAsync)];
        var chosen = Array.FindAll(parts, candidate => part is null || candidate.Name == part);
        foreach (var (_, run) in chosen.Length > 0 ? chosen : throw new MeasurementException($"No such part: {part}"))
        {
            await run();
        }

        return 0;
    }

    // Each sample is a member that nothing has bound yet. An editor has often bound it already, which only makes listing cheaper.
    private static async Task ListAsync()
    {
        (string Name, Func<int, string> Write)[] shapes =
            [("counter", Loops.InManyMethods), ("object", Loops.WithObjects), ("counters", Loops.WithTwoCounters)];
        foreach (var (name, write, count) in shapes.SelectMany(shape => Sizes.Select(count => (shape.Name, shape.Write, count))))
        {
            var host = await FixHost.OpenAsync(write(count));
            var model = (await host.Document.GetSemanticModelAsync())!;
            var (listing, binding) = (new List<TimeSpan>(), new List<TimeSpan>());
            foreach (var pair in host.Findings.OrderBy(found => found.Location.SourceSpan.Start).DistinctBy(MemberOf).Chunk(2).Take(Listings))
            {
                var clock = Stopwatch.StartNew();
                var actions = await host.ListAsync(pair[0]);
                listing.Add(actions.Count == 3 ? clock.Elapsed : throw new MeasurementException($"{actions.Count} fixes were listed, not 3."));

                clock.Restart();
                model.GetDiagnostics(MemberOf(pair[1]).FullSpan);
                binding.Add(clock.Elapsed);
            }

            Console.WriteLine($"list    {name,-8} {count,4} methods: {listing.Median().TotalMilliseconds:N2} ms, binding the member "
                + $"{binding.Median().TotalMilliseconds:N2} ms, ratio {listing.Median() / binding.Median():F1}");
        }
    }

    private static MethodDeclarationSyntax MemberOf(Diagnostic found) =>
        found.Location.SourceTree!.GetRoot().FindNode(found.Location.SourceSpan).FirstAncestorOrSelf<MethodDeclarationSyntax>()!;

    private static async Task FixAllAsync()
    {
        (string Name, Func<int, string> Write, int Size)[] shapes =
            [("methods", Loops.InManyMethods, 1000), ("one method", Loops.InOneMethod, 200), ("one loop", Loops.AsOneLoop, 200)];
        foreach (var (name, write, size) in shapes)
        {
            foreach (var key in new[] { "Copy", "FactoryMethod", "StaticLambda" })
            {
                var (small, large) = (await CpuTimeAsync(write(size / 10), key), await CpuTimeAsync(write(size), key));
                Console.WriteLine($"all     {name,-10} {key,-13} {size / 10,4}: {small.TotalSeconds:N2} s CPU, "
                    + $"{size,4}: {large.TotalSeconds:N2} s CPU, ratio {large / small:F1}");
            }
        }
    }

    private static async Task<TimeSpan> CpuTimeAsync(string source, string key)
    {
        var (times, result) = (new List<TimeSpan>(), default(Document));
        for (var run = 0; run < Runs; run++)
        {
            var host = await FixHost.OpenAsync(source);
            GC.Collect();
            var before = Environment.CpuUsage.TotalTime;
            result = await host.FixAllAsync("ClosureCapture." + key);
            times.Add(Environment.CpuUsage.TotalTime - before);
        }

        var left = (await FixHost.AnalyzeAsync(result!)).Findings.Length;
        return left == 0 ? times.Median() : throw new MeasurementException($"Fix All left {left} findings.");
    }
}
