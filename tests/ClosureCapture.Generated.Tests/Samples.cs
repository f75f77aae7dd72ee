using ClosureCapture.Generated.Tests.Grammar;
using ClosureCapture.TestSupport;
using CsCheck;

namespace ClosureCapture.Generated.Tests;

internal static class Samples
{
    /// <summary>The samples that the switches ask for.</summary>
    public static List<Sample> Chosen(int count) =>
        Draw(
            Switches.Number("GENERATED_PROGRAMS", count),
            Switches.Number("GENERATED_SEED", 1),
            Enum.Parse<Feature>(Switches.Text("GENERATED_WITHOUT") ?? nameof(Feature.None)));

    public static List<Sample> Draw(int count, int seed, Feature without = Feature.None)
    {
        var random = new PCG(1, (ulong)seed);
        var allowed = Sample.Any.Where(sample => (sample.Features & without) == Feature.None);
        return [.. Enumerable.Range(0, count).Select(index => allowed.Generate(random, null, out _))];
    }
}
