using System.Reflection.PortableExecutable;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Analyzers.Tests.Assemblies;

/// <summary>Seeded mutations of the real assembly behind a reference assembly, which only the analyzer reads. They run alone, to count their own memory.</summary>
[Collection(nameof(DamagedAssemblyTests))]
[CollectionDefinition(nameof(DamagedAssemblyTests), DisableParallelization = true)]
public class DamagedAssemblyTests
{
    private const long MostBytesAllocated = 500_000_000;

    private const string Library = """
        public interface ISink<T> { void Take(T item); }
        public class Bin<T> : ISink<T> { List<T> items = []; public event Action? Filled; public void Take(T item) { items.Add(item); Filled?.Invoke(); } }
        public static class Stage
        {
            public record struct Job(int Id, Action Run);
            static ISink<Job> sink = new Bin<Job>();
            public static void A(Action f) { foreach (var job in Jobs(() => f())) { lock (sink) sink.Take(job); } }
            public static async Task B(Action f) { try { await Task.Yield(); } catch (IOException e) when (e.HResult > 0) { } finally { A(f); } }
            static IEnumerable<Job> Jobs(params Action[] all) { for (var n = 0; n < all.Length; n++) yield return new(n switch { 0 => 5, 1 => 6, 2 => 9, _ => 0 }, all[n]); }
        }
        """;

    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(2);

    [Fact]
    public async Task No_damage_makes_the_analyzer_throw_hang_or_use_up_the_memory()
    {
        var library = Vendor.Library(Library).WithOptions(Compiler.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary).WithDeterministic(true));
        var program = Vendor.Loop("Stage.A(() => Console.Write(i)); _ = Stage.B(() => Console.Write(i));", MetadataReference.CreateFromFile(library.WriteReferenceAssembly()));
        var (path, sound) = (library.Write(), Compiler.Emit(library));
        var verdicts = new HashSet<string> { await program.IdsAsync(Vendor.AssemblyList, path) };
        Assert.Equal("CLO001 CLO001", Assert.Single(verdicts));

        for (var seed = 0; seed < Switches.Number("DAMAGED_ASSEMBLIES", 100); seed++)
        {
            await File.WriteAllBytesAsync(path, Damage(sound, new Random(seed)));
            var before = GC.GetTotalAllocatedBytes();
            verdicts.Add(await program.IdsAsync(Vendor.AssemblyList, path).WaitAsync(Hang));

            Assert.True(GC.GetTotalAllocatedBytes() - before < MostBytesAllocated, $"Seed {seed} takes too much memory.");
        }

        Assert.Contains("CLO002 CLO002", verdicts);
    }

    // The IL and the metadata, which follows it, are a small part of the file.
    private static byte[] Damage(byte[] sound, Random random)
    {
        var headers = new PEHeaders(new MemoryStream(sound));
        var (damaged, start, end) = (sound.ToArray(), headers.CorHeaderStartOffset, headers.MetadataStartOffset + headers.MetadataSize);
        for (var left = random.Next(1, 12); left > 0; left--)
        {
            var at = random.Next(start, end);
            damaged[at] = (byte)(random.Next(3) switch { 0 => random.Next(256), 1 => damaged[at] + 1, _ => damaged[at] ^ (1 << random.Next(8)) });
        }

        return damaged;
    }
}
