using ClosureCapture.Analyzers;
using ClosureCapture.CodeFixes;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Package.Tests;

/// <summary>
/// What users of 0.1.0 may have written against. Add to it; never change it.
/// The real builds hold the rest: the package's id, the trial command and the paths of an install from source.
/// </summary>
public sealed class ReleasedSurfaceTests
{
    private const string Helpers = """
        static class Stage
        {
            static Action? kept;
            public static void Now(Action step) => step();
            public static void Later(Action step) => kept += step;
            public static void Trusted([InstantHandle] Action step) => kept += step;
        }

        class InstantHandleAttribute : Attribute;
        """;

    [Theory]
    [InlineData("CLO001", "Reliability", DiagnosticSeverity.Warning)]
    [InlineData("CLO002", "Reliability", DiagnosticSeverity.Info)]
    [InlineData("CLO003", "Reliability", DiagnosticSeverity.Info)]
    [InlineData("CLO004", "Reliability", DiagnosticSeverity.Warning)]
    [InlineData("CLO005", "Reliability", DiagnosticSeverity.Warning)]
    [InlineData("CLO006", "Reliability", DiagnosticSeverity.Warning)]
    [InlineData("CLO900", "Usage", DiagnosticSeverity.Warning)]
    [InlineData("CLO901", "Reliability", DiagnosticSeverity.Info)]
    public void A_rule_keeps_its_id_category_and_default(string id, string category, DiagnosticSeverity severity)
    {
        var rule = Assert.Single(Rules.All, rule => rule.Id == id);

        Assert.Equal((category, severity, true), (rule.Category, rule.DefaultSeverity, rule.IsEnabledByDefault));
    }

    [Theory]
    [InlineData("ClosureCapture.Analyzers", "LateBindingAnalyzer", typeof(DiagnosticAnalyzer))]
    [InlineData("ClosureCapture.Analyzers", "RazorLateBindingAnalyzer", typeof(DiagnosticAnalyzer))]
    [InlineData("ClosureCapture.Analyzers", "SettingsAnalyzer", typeof(DiagnosticAnalyzer))]
    [InlineData("ClosureCapture.CodeFixes", "LateBindingCodeFixProvider", typeof(CodeFixProvider))]
    public void A_public_type_keeps_its_name_and_needs_only_Roslyn_4_0(string assembly, string name, Type kind)
    {
        var type = Type.GetType($"{assembly}.{name}, {assembly}", throwOnError: true)!;

        Assert.True(type.IsPublic);
        Assert.IsType(kind, Activator.CreateInstance(type), exactMatch: false);
        Assert.Equal(new Version(4, 0, 0, 0), type.Assembly.GetReferencedAssemblies().Single(reference => reference.Name == "Microsoft.CodeAnalysis").Version);
    }

    [Theory]
    [InlineData("Stage.Later(() => Console.Write(i));", "", "", "CLO001")]
    [InlineData("Stage.Later(() => Console.Write(i));", "closure_capture.runs_at_once", "N:Other | M:Stage.Later(System.Action)", "")]
    [InlineData("Stage.Now(() => Console.Write(i));", "", "", "")]
    [InlineData("Stage.Now(() => Console.Write(i));", "closure_capture.keeps_closure", "T:Other | Stage.N*", "CLO001")]
    [InlineData("Stage.Trusted(() => Console.Write(i));", "", "", "")]
    [InlineData("// ReSharper disable once AccessToModifiedClosure\nStage.Later(() => Console.Write(i));", "", "", "")]
    [InlineData("using var file = new MemoryStream();\nStage.Later(() => file.WriteByte(1));", "", "", "CLO005")]
    [InlineData("using var file = new MemoryStream();\n// ReSharper disable once AccessToDisposedClosure\nStage.Later(() => file.WriteByte(1));", "", "", "")]
    public async Task Settings_attributes_and_comments_are_honoured(string body, string key, string value, string expected)
    {
        var diagnostics = await Compiler.Compile($"for (var i = 0; i < 3; i++) {{\n{body}\n}}\n{Helpers}").AnalyzeAsync(new Dictionary<string, string> { [key] = value });

        Assert.Equal(expected, string.Concat(diagnostics.Select(diagnostic => diagnostic.Id)));
    }

    [Fact]
    public async Task The_fixes_keep_their_equivalence_keys()
    {
        using var workspace = new AdhocWorkspace();
        var document = workspace.AddProject("App", LanguageNames.CSharp).WithMetadataReferences(Compiler.References()).WithCompilationOptions(Compiler.Options)
            .AddDocument("Program.cs", "for (var i = 0; i < 3; i++) { System.Threading.ThreadPool.QueueUserWorkItem(_ => System.Console.Write(i)); }");
        var warning = Assert.Single(await (await document.Project.GetCompilationAsync())!.AnalyzeAsync(analyzer: new LateBindingAnalyzer()));
        var keys = new List<string?>();

        await new LateBindingCodeFixProvider().RegisterCodeFixesAsync(new CodeFixContext(document, warning, (fix, _) => keys.Add(fix.EquivalenceKey), default));

        Assert.Equal(["ClosureCapture.Copy", "ClosureCapture.FactoryMethod", "ClosureCapture.StaticLambda"], keys);
    }
}
