using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.TestSupport;
using Api = ClosureCapture.Analyzers.Callees.Catalogued.Catalogue;

namespace ClosureCapture.Catalogue.Tests.Known;

public class LookupTests
{
    private const int Receiver = -1;
    private const string NoEntry = "";

    private const string Library = """
        public class Steps : List<Action>
        {
            public void Add(Action step, int order) { }
            public void FindAndKeep(Action step) { }
        }
        public class Lease : IDisposable { public void Dispose() { } public void Dispose(int generation) { } }
        public class Pump : SynchronizationContext { public override void Post(SendOrPostCallback work, object? data) { } }
        public class Tape : MemoryStream { public override int Read(byte[] into, int at, int length) => 0; }
        namespace Vendor { public static class Task { public static void Run(Action work) { } } }
        """;

    [Theory]
    [InlineData("new int[0].Where(x => true);", 0, "Defers Repeats")]
    [InlineData("new int[0].ToList();", 0, "Runs")]
    [InlineData("string.Join(',', new List<int>());", 1, "Runs")]
    [InlineData("new List<Action>().Add(() => { });", 0, "Stores")]
    [InlineData("new List<Action>().ForEach(run => run());", 0, "Runs Repeats")]
    [InlineData("new List<Action>().AddRange(new Action[0]);", 0, "Copies")]
    [InlineData("new List<Action>().Clear();", Receiver, "Releases Refills")]
    [InlineData("new Dictionary<int, Action>()[0] = () => { };", 1, "Stores")]
    [InlineData("new Queue<Action>().Dequeue();", Receiver, "Returns, Releases Removes")]
    [InlineData("_ = Task.FromResult(1).Result;", Receiver, "Waits")]
    [InlineData("Task.WaitAll(new Task[0]);", 0, "Waits")]
    [InlineData("Task.CompletedTask.ConfigureAwait(false).GetAwaiter().GetResult();", Receiver, "Waits")]
    [InlineData("new AutoResetEvent(false).WaitOne();", Receiver, "Waits")]
    [InlineData("new System.Text.StringBuilder().Length = 0;", Receiver, "Refills")]
    [InlineData("new System.Xml.Linq.XElement(\"a\", new List<int>());", 1, "Runs")]
    public void An_entry_picks_its_argument_by_the_declared_signature(string call, int argument, string expected) => Assert.Equal(expected, Find(call, argument));

    [Theory]
    [InlineData("new Steps().Add(() => { });", 0, "Stores")]
    [InlineData("new Lease().Dispose();", Receiver, "Releases")]
    [InlineData("new Pump().Post(_ => { }, null);", 0, "Escapes")]
    [InlineData("new Tape().Read(new byte[1], 0, 1);", 0, "Refills")]
    [InlineData("new List<int>().GetEnumerator();", Receiver, "Defers")]
    public void An_entry_covers_overrides_and_implementations(string call, int argument, string expected) => Assert.Equal(expected, Find(call, argument));

    [Theory]
    [InlineData("new Steps().Add(() => { }, 1);", 0)]
    [InlineData("new Steps().FindAndKeep(() => { });", 0)]
    [InlineData("new Lease().Dispose(1);", Receiver)]
    [InlineData("Vendor.Task.Run(() => { });", 0)]
    [InlineData("Local(() => { }); void Local(Action run) { } Local(() => { });", 0)]
    public void A_mere_namesake_has_no_entry(string call, int argument) => Assert.Equal(NoEntry, Find(call, argument));

    [Fact]
    public void What_a_static_member_stores_escapes() => Assert.Equal("Escapes", Find("System.Transactions.TransactionManager.HostCurrentCallback = () => null;", 0));

    [Theory]
    [InlineData("new AutoResetEvent(false);", true)]
    [InlineData("new SemaphoreSlim(0);", true)]
    [InlineData("new TaskCompletionSource<int>();", true)]
    [InlineData("new System.Collections.Concurrent.BlockingCollection<int>();", true)]
    [InlineData("new List<int>();", false)]
    [InlineData("new Task(() => { });", false)]
    public void Signals_are_known_by_their_type_or_its_base(string creation, bool expected) =>
        Assert.Equal(expected, Api.IsSignal(Calls.Last(creation).ContainingType));

    [Fact]
    public void A_type_that_does_not_exist_is_no_signal() =>
        Assert.False(Api.IsSignal(Compiler.Compile("").CreateErrorTypeSymbol(null, "SemaphoreSlim", 0)));

    [Theory]
    [InlineData("*", "", true)]
    [InlineData("Add*", "Add", true)]
    [InlineData("*Async", "AsyncAsync", true)]
    [InlineData("Is*Of", "IsOfSubsetOf", true)]
    [InlineData("Add", "AddRange", false)]
    [InlineData("Add*Range", "AddRanges", false)]
    [InlineData("*a*a*a*a*a*a*a*a*a*a*a*a*b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", false)]
    public void A_star_stands_for_any_run_of_characters(string pattern, string name, bool expected) => Assert.Equal(expected, Wildcard.Matches(pattern, name));

    private static string Find(string call, int argument)
    {
        var method = Calls.Last(call, Library);
        var parameter = argument == Receiver ? null : method.Parameters[argument];
        return $"{Api.Find(method, parameter)} {Api.FindEntry(method, parameter)?.Traits}".Replace("None", "").Replace("Ignores ", "").Trim();
    }
}
