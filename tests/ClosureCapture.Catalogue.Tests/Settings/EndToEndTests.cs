using System.Globalization;
using ClosureCapture.TestSupport;

namespace ClosureCapture.Catalogue.Tests.Settings;

/// <summary>What the user declares changes what the analyzer reports.</summary>
public class EndToEndTests
{
    private const string Nothing = "nothing";
    private const string Warning = "CLO001 i@3";

    [Theory]
    [InlineData("stage.Frob(() => Use(i));", "", "", "CLO002 i@3")]
    [InlineData("stage.Frob(() => Use(i));", "Stage.Frob", "", Nothing)]
    [InlineData("stage.Frob(() => Use(i));", "", "Stage.Frob", Warning)]
    [InlineData("stage.Twice(() => Use(i));", "", "StageExtensions", Warning)]
    [InlineData("stage.AddRow(() => Use(i));", "", "", Warning)]
    [InlineData("stage.AddRow(() => Use(i));", "N:Acme", "", Nothing)]
    [InlineData("ThreadPool.QueueUserWorkItem(_ => Use(i));", "T:System.Threading.ThreadPool", "", Nothing)]
    [InlineData("Own.Now(() => Use(i));", "", "", Nothing)]
    [InlineData("Own.Now(() => Use(i));", "", "Own.Now", Warning)]
    public async Task A_setting_outranks_the_name_the_catalogue_and_the_source(string body, string runsAtOnce, string keeps, string expected) =>
        Assert.Equal(expected, (await Loop(body).AnalyzeAsync(Vendor.Settings(runsAtOnce, keeps))).Summary());

    [Fact]
    public async Task The_entry_that_a_suggestion_offers_settles_it()
    {
        var compilation = Loop("new Stage.Inner<int>().Map(x => new Version(x, i));");
        var message = Assert.Single(await compilation.AnalyzeAsync()).GetMessage(CultureInfo.InvariantCulture);
        var entry = message.Split("list '")[1].Split('\'')[0];

        Assert.Empty(await compilation.AnalyzeAsync(Vendor.Settings(runsAtOnce: entry)));
        Assert.Equal(Warning, (await compilation.AnalyzeAsync(Vendor.Settings(keeps: entry))).Summary());
    }

    [Theory]
    [InlineData("annotated.AddNow(() => Use(i));", Nothing)]
    [InlineData("annotated.AddBoth(() => Use(i), () => { });", Nothing)]
    [InlineData("annotated.AddBoth(() => { }, () => Use(i));", Warning)]
    [InlineData("await annotated.AddSoon(async () => { await Task.Yield(); Use(i); });", Nothing)]
    [InlineData("_ = annotated.AddSoon(async () => { await Task.Yield(); Use(i); });", Warning)]
    [InlineData("Own.Trusted(() => Use(i));", Nothing)]
    public async Task InstantHandle_is_honoured(string body, string expected) => Assert.Equal(expected, (await Loop(body).AnalyzeAsync()).Summary());

    [Theory]
    [InlineData("/* ReSharper disable once AccessToModifiedClosure */ stage.AddRow(() => Use(i));", Nothing)]
    [InlineData("/* ReSharper disable AccessToModifiedClosure */ stage.Frob(() => Use(i));", Nothing)]
    [InlineData("/* ReSharper disable once AccessToDisposedClosure */ stage.AddRow(() => Use(i));", Warning)]
    [InlineData("/* ReSharper disable once AccessToModifiedClosure */ stage.AddRow(() => Use(i));\nstage.AddRow(() => Use(i));", "CLO001 i@4")]
    [InlineData("using var file = new MemoryStream(); stage.AddRow(() => file.WriteByte(1));", "CLO005 file@3")]
    [InlineData(
        "using var file = new MemoryStream(); /* ReSharper disable once AccessToDisposedClosure */ stage.AddRow(() => file.WriteByte(1));",
        Nothing)]
    public async Task ReSharper_comments_are_honoured(string body, string expected) =>
        Assert.Equal(expected, (await Loop(body).AnalyzeAsync()).Summary());

    private static CSharpCompilation Loop(string body) => Compiler.Compile(
        $$"""
        using Acme.Flow;
        for (var i = 0; i < 3; i++) {
            {{body}}
        }

        partial class Program
        {
            static Stage stage = new();
            static Annotated annotated = new();
            static void Use(int value) => Console.Write(value);
        }

        static class Own
        {
            static Action? kept;
            public static void Now(Action step) => step();
            public static void Trusted([Notes.InstantHandle] Action step) => kept += step;
        }
        """,
        Vendor.Source);
}
