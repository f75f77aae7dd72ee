using System.Diagnostics;
using ClosureCapture.Analyzers.Callees.Conventional;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Benchmarks.Hosting;

namespace ClosureCapture.Benchmarks.Libraries;

/// <summary>Reads every public method that takes a delegate in some libraries, and holds the conventions against what their bodies say.</summary>
internal static class LibrariesCommand
{
    private const int FirstCalls = 5;

    /// <param name="measured">A text file with the path of one assembly on each line.</param>
    /// <param name="dependencies">Another, with the assemblies that those need.</param>
    public static int Run(string measured, string dependencies)
    {
        var paths = File.ReadAllLines(measured);
        var references = Compilations.Reference(
            InstalledSdk.BaseLibrary.Concat(InstalledSdk.AspNetCore).Concat(paths).Concat(File.ReadAllLines(dependencies)).DistinctBy(Path.GetFileName));
        var compilation = Compilations.Create([], references);
        var libraries = references.OfType<PortableExecutableReference>().Where(reference => paths.Contains(reference.FilePath))
            .Select(compilation.GetAssemblyOrModuleSymbol).OfType<IAssemblySymbol>().Select(assembly => Read(assembly, compilation)).ToList();
        var answers = libraries.SelectMany(library => library.Answers).ToList();

        Console.WriteLine($"{answers.Count:N0} delegate parameters in {libraries.Count} assemblies, and no exception");
        foreach (var same in answers.GroupBy(answer => answer.Fate).OrderBy(same => same.Key))
        {
            Console.WriteLine($"  {same.Key,-10} {same.Count(),7:N0} {(double)same.Count() / answers.Count,7:P1}");
        }

        var opened = libraries.FindAll(library => library.Answers.Count > 0);
        Console.WriteLine($"Median time: {opened.ConvertAll(library => library.Answers[0].Time).Median().TotalMilliseconds:N1} ms for a library's first call,"
            + $" {opened.SelectMany(library => library.Answers.Take(FirstCalls)).Select(answer => answer.Time).ToList().Median().TotalMilliseconds:N1} ms for its first {FirstCalls}");
        var retained = opened.Select(library => library.Retained / 1e6).Order().ToList();
        Console.WriteLine($"Retained after a library's first {FirstCalls} calls: {retained[retained.Count / 2]:N1} MB at the median, {retained[^1]:N1} MB at most");
        PrintAgreement(answers);
        return 0;
    }

    // Each library starts from nothing, as in a new compilation.
    private static Library Read(IAssemblySymbol assembly, Compilation compilation)
    {
        var parameters = BodyOracle.DelegateParameters(assembly.GlobalNamespace).ToList();
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var oracle = new BodyOracle(compilation, new AnalyzerOptions([]));
        var answers = parameters.Take(FirstCalls).Select(parameter => Ask(oracle, parameter)).ToList();
        var retained = GC.GetTotalMemory(forceFullCollection: true) - before;
        return new Library([.. answers, .. parameters.Skip(FirstCalls).Select(parameter => Ask(oracle, parameter))], retained);
    }

    private static Answer Ask(BodyOracle oracle, IParameterSymbol parameter)
    {
        var start = Stopwatch.GetTimestamp();
        return new Answer(parameter, BodyOracle.FateOf(oracle.Ask(parameter)), Stopwatch.GetElapsedTime(start));
    }

    // A name counts once in a library, however many overloads and types have it.
    private static void PrintAgreement(List<Answer> answers)
    {
        var decided = answers.Where(answer => answer.Fate is not (Fate.NoBody or Fate.InDoubt))
            .DistinctBy(answer => (answer.Parameter.ContainingAssembly.Name, answer.Name, answer.Parameter.Name))
            .ToLookup(answer => DelegateConventions.For((IMethodSymbol)answer.Parameter.ContainingSymbol, answer.Parameter));
        foreach (var convention in DelegateConventions.All)
        {
            // A body that ignores the delegate is mostly a null object, which says nothing about the name.
            var judged = decided[convention].Where(answer => answer.Fate != Fate.Ignored || convention.Effect == Effect.Ignores).ToList();
            var wrong = judged.FindAll(answer => (answer.Fate is Fate.RunAtOnce or Fate.Ignored) != (convention.Effect is Effect.Runs or Effect.Ignores));
            var count = judged.Count;
            Console.WriteLine($"{convention.Name,-42} {(convention.IsReliable ? "trusted" : "in doubt"),-8} {count - wrong.Count,5} of {count,-5} {1 - ((double)wrong.Count / count),6:P1}"
                + $"  not {string.Join(", ", wrong.DistinctBy(answer => answer.Parameter.ContainingAssembly.Name).Take(3).Select(answer => $"{answer.Name}({answer.Parameter.Name})"))}");
        }
    }

    private sealed record Library(List<Answer> Answers, long Retained);

    private sealed record Answer(IParameterSymbol Parameter, Fate Fate, TimeSpan Time)
    {
        public string Name => Parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? Parameter.ContainingType.Name : Parameter.ContainingSymbol.Name;
    }
}
