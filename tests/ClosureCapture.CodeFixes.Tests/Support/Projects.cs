using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.CodeFixes.Tests.Support;

/// <summary>Builds the workspace that an editor would hand to the fixes.</summary>
internal static class Projects
{
    public static CaseFolder FixCases { get; } = new(Repository.PathTo("tests", "fix-cases"));

    public static Solution Empty() => new AdhocWorkspace().CurrentSolution;

    /// <summary>A case may name its language version in a <c>// language:</c> line.</summary>
    public static Document Open(CaseFile file) =>
        Open(
            file.Source,
            library: file.Library,
            form: file.LibraryForm,
            language: LanguageVersionFacts.TryParse(file.Header("language") ?? "latest", out var version)
                ? version
                : throw new InvalidDataException(file.Name));

    public static Document Open(
        string source,
        string path = "Program.cs",
        string? library = null,
        LibraryForm form = LibraryForm.Metadata,
        LanguageVersion language = LanguageVersion.Latest) =>
        Empty().With("Case", library, form, language).With(path, source);

    public static Project With(
        this Solution solution,
        string name,
        string? library = null,
        LibraryForm form = LibraryForm.Metadata,
        LanguageVersion language = LanguageVersion.Latest)
    {
        // Optimised code shares closure objects between scopes where it can, which is the harder test of a copy.
        var options = Compiler.Options.WithOptimizationLevel(OptimizationLevel.Release).WithWarningLevel(9999);
        var project = solution.AddProject(name, name, LanguageNames.CSharp)
            .WithParseOptions(Compiler.ParseOptions.WithLanguageVersion(language))
            .WithCompilationOptions(language < LanguageVersion.CSharp8 ? options.WithNullableContextOptions(NullableContextOptions.Disable) : options)
            .WithMetadataReferences(Compiler.References(library, form));
        return language < LanguageVersion.CSharp10 ? project : project.With("Usings.cs", Compiler.ImplicitUsings).Project;
    }

    public static Document With(this Project project, string path, string source) =>
        project.AddDocument(path, SourceText.From(source, Encoding.UTF8), filePath: "/" + path);

    public static Document WithSettings(this Document document, string settings) =>
        document.Project.AddAnalyzerConfigDocument(".editorconfig", SourceText.From("[*.cs]\n" + settings), filePath: "/.editorconfig")
            .Project.GetDocument(document.Id)!;

    public static async Task<Compilation> CompileAsync(this Project project) => (await project.GetCompilationAsync())!;

    public static async Task<string> SourceAsync(this Document document) => (await document.GetTextAsync()).ToString();
}
