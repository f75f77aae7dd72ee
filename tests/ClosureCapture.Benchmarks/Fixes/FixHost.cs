using ClosureCapture.Benchmarks.Hosting;
using ClosureCapture.CodeFixes;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Benchmarks.Fixes;

/// <summary>A document and its findings, as an editor holds them when it asks for fixes.</summary>
internal sealed class FixHost(Document document, ImmutableArray<Diagnostic> findings) : FixAllContext.DiagnosticProvider
{
    private static readonly LateBindingCodeFixProvider Provider = new();
    private static readonly AdhocWorkspace Workspace = new();
    private static readonly CSharpCompilation Template = Compilations.Create([], Compilations.Reference(InstalledSdk.BaseLibrary));

    public ImmutableArray<Diagnostic> Findings => findings;

    public Document Document => document;

    public static async Task<FixHost> OpenAsync(string source)
    {
        var usings = Template.SyntaxTrees.Single();
        var project = Workspace.CurrentSolution.AddProject("Measured", "Measured", LanguageNames.CSharp)
            .WithCompilationOptions(Template.Options)
            .WithParseOptions(usings.Options)
            .WithMetadataReferences(Template.References)
            .AddDocument(usings.FilePath, await usings.GetTextAsync()).Project;
        return await AnalyzeAsync(project.AddDocument("Document.cs", SourceText.From(source)));
    }

    public async Task<List<CodeAction>> ListAsync(Diagnostic finding)
    {
        var actions = new List<CodeAction>();
        await Provider.RegisterCodeFixesAsync(new CodeFixContext(document, finding, (action, _) => actions.Add(action), CancellationToken.None));
        return actions;
    }

    public async Task<Document> FixAllAsync(string key)
    {
        var context = new FixAllContext(document, Provider, FixAllScope.Document, key, Provider.FixableDiagnosticIds, this, CancellationToken.None);
        var operations = await (await Provider.GetFixAllProvider().GetFixAsync(context))!.GetOperationsAsync(CancellationToken.None);
        return operations.OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id)!;
    }

    public static async Task<FixHost> AnalyzeAsync(Document document) =>
        new(document, await (await document.Project.GetCompilationAsync())!.WithAnalyzers(AnalyzerRun.Ours).GetAnalyzerDiagnosticsAsync());

    public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
        Task.FromResult<IEnumerable<Diagnostic>>(findings);

    public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
        Task.FromResult<IEnumerable<Diagnostic>>(findings);

    public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
        Task.FromResult(Enumerable.Empty<Diagnostic>());
}
