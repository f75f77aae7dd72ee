using ClosureCapture.Analyzers.Rules.Reporting;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Analyzers.Tests.Assemblies;

/// <summary>Which file is read, and that any but the right one leaves the call in doubt.</summary>
public class AssemblyFileTests
{
    private const string Keeper = "public static class Stage { static List<Action> kept = []; public static void A(Action f) => kept.Add(f); }";
    private const string Call = "Stage.A(() => Console.Write(i));";
    private const string Late = "CLO001";
    private const string InDoubt = "CLO002";

    [Fact]
    public async Task A_reference_assembly_is_read_through_the_real_one_that_the_build_names()
    {
        var library = Vendor.Library(Keeper);
        var program = Vendor.Loop(Call, MetadataReference.CreateFromFile(library.WriteReferenceAssembly()));
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(library.Write())!, "C# 100%")).FullName;
        File.Copy(library.Write(), Path.Combine(folder, "Vendor.dll"));

        Assert.Equal(InDoubt, await program.IdsAsync());
        Assert.Equal(Late, await program.IdsAsync(Vendor.AssemblyList, $"/nowhere/Other.dll|{folder.Replace("%", "%25").Replace("#", "%23")}/Vendor.dll"));
        Assert.Equal(InDoubt, await program.IdsAsync(Vendor.AssemblyList, library.WriteReferenceAssembly()));
        Assert.Equal(InDoubt, await program.IdsAsync(Vendor.AssemblyList, TemporaryFiles.Write("Vendor.dll", Compiler.Emit(library.WithAssemblyName("Impostor")))));
    }

    [Fact]
    public async Task A_call_is_followed_into_a_dependency_and_through_a_type_forwarder()
    {
        var formerHome = MetadataReference.CreateFromFile(Vendor.Library(Keeper.Replace("Stage", "Store"), "Core").Write());
        var home = Vendor.Library(Keeper.Replace("Stage", "Store"), "Storage").Write();
        var facade = Vendor.Library("[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Store))]", "Core", MetadataReference.CreateFromFile(home)).Write();
        var library = MetadataReference.CreateFromFile(Vendor.Library("public static class Stage { public static void A(Action f) => Store.A(f); }", "Vendor", formerHome).Write());

        Assert.Equal(Late, await Vendor.Loop(Call, library, MetadataReference.CreateFromFile(facade), MetadataReference.CreateFromFile(home)).IdsAsync());
        Assert.Equal(Late, await Vendor.Loop(Call, library).IdsAsync(Vendor.AssemblyList, formerHome.FilePath!));
        Assert.Equal(InDoubt, await Vendor.Loop(Call, library).IdsAsync());
    }

    [Theory]
    [InlineData("public static void A(Action f) => throw null!;")]
    [InlineData("public static void A(Action f) => throw new PlatformNotSupportedException();")]
    [InlineData("public static void A(Action f) { } public static int B() => throw null!;")]
    [InlineData("""[System.Runtime.InteropServices.DllImport("stage")] public static extern void A(Action f);""")]
    public async Task A_stub_is_not_taken_to_ignore_the_closure(string members) =>
        Assert.Equal(InDoubt, await Vendor.Loop(Call, MetadataReference.CreateFromFile(Vendor.Library($"public static class Stage {{ {members} }}").Write())).IdsAsync());

    [Theory]
    [InlineData("deleted")]
    [InlineData("emptied")]
    [InlineData("truncated")]
    [InlineData("native")]
    [InlineData("rebuilt")]
    [InlineData("a folder")]
    public async Task A_file_that_is_no_longer_what_the_compiler_read_is_not_used(string change)
    {
        var path = Vendor.Library(Keeper).Write();
        var program = Vendor.Loop(Call, MetadataReference.CreateFromFile(path));
        var image = await File.ReadAllBytesAsync(path);
        File.Delete(path);
        if (change == "a folder")
        {
            Directory.CreateDirectory(path);
        }
        else if (change != "deleted")
        {
            await File.WriteAllBytesAsync(path, change switch
            {
                "emptied" => [],
                "truncated" => image[..(image.Length / 3)],
                "native" => [0x7F, .. "ELF"u8, .. image[4..]],
                _ => Compiler.Emit(Vendor.Library(Keeper + "class Added;")),
            });
        }

        Assert.Equal(InDoubt, await program.IdsAsync());
    }

    [Fact]
    public async Task An_obfuscated_assembly_is_not_read() => Assert.Equal(
        InDoubt,
        await Vendor.Loop(Call, MetadataReference.CreateFromFile(Vendor.Library("[assembly: System.Runtime.CompilerServices.SuppressIldasm]" + Keeper).Write())).IdsAsync());

    [Fact]
    public async Task No_file_is_left_open()
    {
        var path = Vendor.Library(Keeper).Write();
        var host = Vendor.Loop(Call, MetadataReference.CreateFromFile(path)).WithAnalyzer();

        Assert.Equal(Late, Assert.Single(await host.GetAnalyzerDiagnosticsAsync()).Id);
        await File.Open(path, FileMode.Truncate, FileAccess.Write, FileShare.None).DisposeAsync();
        GC.KeepAlive(host);
    }

    [Theory]
    [InlineData("Stage.A(() => Console.Write(1)); Stage.A(() => i++);", false)]
    [InlineData("Task.Run(() => i); Stage.A(Console.WriteLine);", false)]
    [InlineData(Call, true)]
    public void A_file_is_opened_only_when_a_closure_that_could_be_late_reaches_it(string body, bool isOpened)
    {
        var program = Vendor.Loop(body, MetadataReference.CreateFromFile(Vendor.Library(Keeper).Write()));
        var analysis = new CompilationAnalysis(program, Analysis.Options(null), Report.ForCSharp);

        analysis.AnalyzeMember(program.GetSemanticModel(program.SyntaxTrees[0]).GetOperation(program.SyntaxTrees[0].GetRoot())!, CancellationToken.None);

        Assert.Equal(isOpened, analysis.Callees.HasOpenedFile);
    }

    [Theory]
    [InlineData(LibraryForm.DebugFile, "false", InDoubt)]
    [InlineData(LibraryForm.Source, "False", InDoubt)]
    [InlineData(LibraryForm.DebugFile, "true", Late)]
    public async Task A_setting_turns_reading_off(LibraryForm form, string value, string expected) =>
        Assert.Equal(expected, await Vendor.Loop(Call, Vendor.Library(Keeper).AsLibrary("Vendor", form)).IdsAsync("closure_capture.read_assemblies", value));

    [Fact]
    public async Task A_setting_holds_inside_a_library_too()
    {
        var library = Vendor.Library("public interface IHost { void B(Action f); } public static class Stage { static IHost? host; public static void A(Action f) => host!.B(f); }");

        Assert.Equal(Late, await Vendor.Loop(Call, MetadataReference.CreateFromFile(library.Write())).IdsAsync("closure_capture.keeps_closure", "IHost.B"));
    }
}
