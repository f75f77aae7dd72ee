using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Analyzers.Tests.Reporting;

/// <summary>A closure that is left behind at a disposal gets a warning only if its use of the resource is likely to fail.</summary>
public class DisposalSeverityTests
{
    [Theory]
    [InlineData("Session", "resource.Send()")]
    [InlineData("Session", "resource?.Send()")]
    [InlineData("Session", "Use(resource)")]
    [InlineData("Session", "Use(resource[0])")]
    [InlineData("Session", "resource.Tags = []")]
    [InlineData("Session", "resource.Output.Flush()")]
    [InlineData("Session", "Use(resource.Rows.Count())")]
    [InlineData("Session", "{ if (verbose) resource.Send(); }")]
    [InlineData("Session", "{ if (!token.IsCancellationRequested) resource.Send(); }")]
    [InlineData("Session", "{ resource.Send(); if (Closing) Use(1); }")]
    [InlineData("CancellationTokenSource", "Use(resource.Token)")]
    [InlineData("MemoryStream", "resource.Position = 0")]
    public async Task It_is_a_warning_for(string type, string work) => Assert.Equal(DiagnosticSeverity.Warning, await SeverityAsync(type, work));

    [Theory]
    [InlineData("Session", "Use(resource.Notes.Count)")]
    [InlineData("Session", "resource.Tags.Add(\"done\")")]
    [InlineData("Session", "Use(resource?.Tags?.Count)")]
    [InlineData("Session", "Use(resource.HasNotes)")]
    [InlineData("Session", "Use(resource.Checked)")]
    [InlineData("Session", "Use(resource.Answer.IsCompleted)")]
    [InlineData("Session", "{ if (!Closing) resource.Send(); }")]
    [InlineData("Session", "{ if (IsOver) return; resource.Send(); }")]
    [InlineData("Session", "{ if (!done) resource.Send(); }")]
    [InlineData("HttpClient", "Use(resource.DefaultRequestHeaders)")]
    [InlineData("System.Diagnostics.ActivityListener", "Use(resource.Sample)")]
    public async Task It_is_a_suggestion_for(string type, string work) => Assert.Equal(DiagnosticSeverity.Info, await SeverityAsync(type, work));

    [Theory]
    [InlineData("", DiagnosticSeverity.Info)]
    [InlineData("Closing = true;", DiagnosticSeverity.Info)]
    [InlineData("Pending.Wait();", DiagnosticSeverity.Warning)]
    [InlineData("Task.WaitAll(Pending);", DiagnosticSeverity.Warning)]
    public async Task A_task_in_a_field_is_left_behind_unless_the_method_goes_on_to_wait_for_it(string afterwards, DiagnosticSeverity severity)
    {
        var body = $"using (var resource = new Session()) {{ Pending = Task.Run(() => Use(resource.HasNotes)); }} {afterwards}";

        Assert.Equal(severity, await SeverityAsync(body));
    }

    [Theory]
    [InlineData("owner.Ended += () => Use(resource.HasNotes); return owner;", DiagnosticSeverity.Info)]
    [InlineData("owner.Ended += () => resource.Send(); Use(1); return owner;", DiagnosticSeverity.Warning)]
    [InlineData("return () => resource.HasNotes;", DiagnosticSeverity.Warning)]
    public async Task A_closure_inside_a_returned_object_is_a_warning_only_if_it_is_likely_to_fail(string ending, DiagnosticSeverity severity)
    {
        var body = $"Use(Make()); static object Make() {{ using var resource = new Session(); var owner = new Owner(); {ending} }}";

        Assert.Equal(severity, await SeverityAsync(body));
    }

    private static Task<DiagnosticSeverity> SeverityAsync(string type, string work) =>
        SeverityAsync($"var done = false; using var resource = new {type}(); Task.Run(() => {work}); Closing = done = true;");

    private static async Task<DiagnosticSeverity> SeverityAsync(string body)
    {
        var found = await Compiler.Compile($$"""
            new Owner().Start(true, default);

            sealed class Owner
            {
                public bool Closing;
                public Task Pending = Task.CompletedTask;

                public event Action? Ended;

                public bool IsOver => Closing;

                public void Start(bool verbose, CancellationToken token)
                {
                    {{body}}
                }

                private static void Use(object? value) { }
            }

            sealed class Session : IDisposable
            {
                public readonly List<string> Notes = [];
                private readonly TaskCompletionSource answer = new();
                private bool isDisposed;

                public List<string> Tags { get; set; } = [];
                public bool HasNotes => Notes.Count > 0;
                public Task Answer => answer.Task;
                public TextWriter Output { get; } = new StringWriter();
                public IQueryable<int> Rows { get; } = new int[1].AsQueryable();
                public int Checked => isDisposed ? throw new ObjectDisposedException(nameof(Session)) : 1;
                public int this[int index] => Checked;

                public void Send() => ObjectDisposedException.ThrowIf(isDisposed, this);
                public void Dispose() => isDisposed = true;
            }
            """).AnalyzeAsync();

        return Assert.Single(found, diagnostic => diagnostic.Id == "CLO005").Severity;
    }
}
