using System.Collections.Immutable;
using System.Globalization;
using ClosureCapture.Analyzers.Rules.Request;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.Requests.Tests;

public class RequestRuleTests
{
    private static readonly CSharpCompilation Shop = MarkedHandlers.Compile(mark => mark.Statement);

    [Fact]
    public async Task Just_the_statements_that_are_marked_as_bugs_are_reported()
    {
        var found = await Shop.AnalyzeAsync();

        Assert.Null(Shop.FirstError());
        Assert.Equal(
            MarkedHandlers.Marks.Where(mark => mark.Culprit is not null).Select(mark => $"{mark.Place} Warning CLO007 {mark.Culprit}").Order(),
            found.Select(finding => $"{finding.Location.SourceTree!.FilePath}:{finding.Location.Line()} {finding.Severity} {finding.Id} {Message(finding).Split('\'')[1]}").Order());
    }

    [Fact]
    public async Task The_message_gives_the_reason_and_the_cure() =>
        Assert.Equal(
            "'db' needs the request, which can end before this lambda runs ('Task.Run' starts it, and nothing waits for it first); "
                + "copy the values first, or make a scope in the work",
            Message(Assert.Single(await AnalyzeAsync("_ = Task.Run(() => db.SaveChanges());"))));

    [Theory]
    [InlineData("Warning", "_ = Task.Delay(5000).ContinueWith(_ => db.SaveChanges());")]
    [InlineData("Warning", "await Task.Factory.StartNew(async () => { await Task.Delay(5000); db.SaveChanges(); });")]
    [InlineData("Warning", "_ = new Timer(_ => db.SaveChanges(), null, 5000, 0);")]
    [InlineData("Warning", "new List<int> { 1 }.ForEach(async id => { await Task.Delay(5000); db.SaveChanges(); });")]
    [InlineData("Warning", "new List<int> { 1 }.ForEach(id => Task.Run(() => db.SaveChanges()));")]
    [InlineData("Warning", "void Work() => db.SaveChanges(); _ = Task.Run(Work);")]
    [InlineData("Warning", "Action work = () => db.SaveChanges(); _ = Task.Run(work);")]
    [InlineData("Warning", "Start(() => db.SaveChanges());")]
    [InlineData("Warning", "Everywhere += () => Log.Write(Request.Path);")]
    [InlineData("Warning", "jobs.Writer.TryWrite(() => db.SaveChanges());")]
    [InlineData("Warning", "var form = await Request.ReadFormAsync(); var body = form.Files[0].OpenReadStream(); _ = Task.Run(() => body.ReadByte());")]
    [InlineData("Warning", "_ = Task.Run(() => db.Orders.Where(order => order.Id > 0).ToList());")]
    [InlineData("Info", "var saving = Task.Run(() => db.SaveChanges()); if (Request.HasFormContentType) return; await saving;")]
    [InlineData("Info", "pending = Task.Run(() => db.SaveChanges());")]
    [InlineData("Info", "_ = Task.Run(() => { while (!token.IsCancellationRequested) Log.Write(Request.Path); });")]
    [InlineData("Info", "clock.Elapsed += (_, _) => Log.Write(Request.Path);")]
    [InlineData("", "System.Timers.ElapsedEventHandler tick = (_, _) => Log.Write(Request.Path); clock.Elapsed += tick; await Task.Delay(5000); clock.Elapsed -= tick;")]
    [InlineData("", "token.Register(() => Log.Write(Request.Path));")]
    [InlineData("", "HttpContext.RequestAborted.Register(() => Log.Write(Request.Path));")]
    [InlineData("", "Response.OnStarting(async () => Log.Write(Request.Path)); Response.OnCompleted(async () => Log.Write(Request.Path));")]
    [InlineData("Warning", "Response.OnStarting(async () => Log.Write(Request.Path)); _ = Task.Run(() => Log.Write(Request.Path));")]
    [InlineData("", "HttpContext.Items[\"path\"] = new Lazy<string>(() => Request.Path);")]
    [InlineData("", "ViewData[\"path\"] = new Func<string>(() => Request.Path);")]
    [InlineData("", "db.SavedChanges += (_, _) => Log.Write(User);")]
    [InlineData("", "using var timer = new Timer(_ => db.SaveChanges(), null, 5000, 0); await Task.Delay(9000);")]
    [InlineData("", "var done = new TaskCompletionSource(); Start(() => { db.SaveChanges(); done.SetResult(); }); await done.Task;")]
    [InlineData("", "await Task.WhenAll(new[] { 1 }.Select(async id => { await Task.Yield(); Log.Write(Request.Path); }));")]
    [InlineData("", "var steps = new Queue<Action>(); steps.Enqueue(() => db.SaveChanges()); while (steps.TryDequeue(out var step)) step();")]
    [InlineData("", "var copy = new MemoryStream(); await Request.Body.CopyToAsync(copy); _ = Task.Run(() => copy.ReadByte());")]
    [InlineData("", "var scopes = HttpContext.RequestServices.GetRequiredService<IServiceScopeFactory>(); _ = Task.Run(() => scopes.CreateScope());")]
    [InlineData("", "_ = Task.Run(() => Log.Write(nameof(Request)));")]
    public async Task Work_warns_only_if_nothing_looks_after_it(string severity, string body) =>
        Assert.Equal(severity, string.Join(' ', (await AnalyzeAsync(body)).Select(finding => finding.Id == "CLO007" ? $"{finding.Severity}" : finding.Id)));

    [Fact]
    public void Every_name_in_the_data_is_a_real_type_or_property() =>
        Assert.All(RequestRoles.Entries, entries => Assert.All(entries, entry =>
            Assert.NotNull((ISymbol?)Shop.GetTypeByMetadataName(entry.FullName)
                ?? Shop.GetTypeByMetadataName(entry.FullName[..entry.FullName.LastIndexOf('.')])?.GetMembers(entries.Key).SingleOrDefault())));

    private static string Message(Diagnostic finding) => finding.GetMessage(CultureInfo.InvariantCulture);

    private static Task<ImmutableArray<Diagnostic>> AnalyzeAsync(string body)
    {
        var tree = Compiler.Parse($$"""
            using Microsoft.AspNetCore.Http;
            using Microsoft.Extensions.DependencyInjection;

            namespace Shop;

            public class TrialController(ShopContext db, System.Threading.Channels.Channel<Action> jobs, System.Timers.Timer clock) : Microsoft.AspNetCore.Mvc.Controller
            {
                private Task? pending;

                public static event Action? Everywhere;

                public async Task Post(CancellationToken token) { {{body}} }

                private static void Start(Action work) => Task.Run(work);
            }
            """);
        var compilation = Shop.AddSyntaxTrees(tree);
        Assert.DoesNotContain(compilation.GetSemanticModel(tree).GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return compilation.WithAnalyzer().AnalyzeDocumentAsync(tree);
    }
}
