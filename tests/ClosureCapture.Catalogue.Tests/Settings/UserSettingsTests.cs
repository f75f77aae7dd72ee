using System.Text;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Callees.Settings;
using ClosureCapture.TestSupport;

namespace ClosureCapture.Catalogue.Tests.Settings;

public class UserSettingsTests
{
    private const string Frob = "new Stage().Frob(() => { });";
    private const string FrobOverload = "new Stage().Frob(() => 1, 2);";
    private const string Constructor = "new Stage(() => { });";
    private const string Generic = "new Stage.Inner<int>().Map(x => x);";

    [Theory]
    [InlineData("Frob", Frob)]
    [InlineData("Stage", Frob)]
    [InlineData("Stage.Frob", Frob)]
    [InlineData("Acme.Flow.Stage.Frob", FrobOverload)]
    [InlineData("M:Acme.Flow.Stage.Frob", FrobOverload)]
    [InlineData("M:Acme.Flow.Stage.Frob(System.Action)", Frob)]
    [InlineData("M:Acme.Flow.Stage.Frob(System.Func{System.Int32}, System.Int32)", FrobOverload)]
    [InlineData("T:Acme.Flow.Stage", Generic)]
    [InlineData("N:Acme", Frob)]
    [InlineData("Fr*", Frob)]
    [InlineData("M:Acme.*.Frob", Frob)]
    [InlineData("Acme.Flow.Stage.*", Frob)]
    [InlineData("  other |  m: acme.flow.STAGE.frob | ", Frob)]
    [InlineData("what is this? | Frob", Frob)]
    [InlineData("M:Acme.Flow.Stage.#ctor(System.Action)", Constructor)]
    [InlineData("Acme.Flow.Stage..ctor", Constructor)]
    [InlineData(".ctor", Constructor)]
    [InlineData("M:Acme.Flow.Stage.Inner`1.Map``1(System.Func{`0,``0})", Generic)]
    [InlineData("Stage.Inner<T>.Map<U>", Generic)]
    [InlineData("Stage.Inner.Map", Generic)]
    [InlineData("Stage.Frob()", Frob)]
    [InlineData("\u200BM:Acme.\u2060Flow.Stage.Fr\u00ADob\u200E", Frob)]
    [InlineData("StageExtensions.Twice", "new Stage().Twice(() => { });")]
    [InlineData("IStage.Frob", Frob)]
    [InlineData("M:Acme.Flow.Stage.Frob", "new FastStage().Frob(() => { });")]
    public void An_entry_names_a_method(string entry, string call)
    {
        Assert.Equal(Effect.Runs, Find(call, runsAtOnce: entry));
        Assert.Equal(Effect.Escapes, Find(call, keeps: entry));
    }

    [Theory]
    [InlineData("", Frob)]
    [InlineData("Fro", Frob)]
    [InlineData("tage.Frob", Frob)]
    [InlineData("M:Stage.Frob", Frob)]
    [InlineData("N:Acme.Flow.Stage", Frob)]
    [InlineData("T:Acme.Flow", Frob)]
    [InlineData("M:Acme.Flow.Stage", Frob)]
    [InlineData("M:Acme.Flow.Stage.Frob(System.Action)", FrobOverload)]
    [InlineData("IStage.Frob", FrobOverload)]
    [InlineData("FastStage.Frob", Frob)]
    public void An_entry_names_no_other_method(string entry, string call) => Assert.Null(Find(call, entry, entry));

    [Theory]
    [InlineData("N:Acme", "T:Acme.Flow.Stage")]
    [InlineData("T:Acme.Flow.Stage", "Frob")]
    [InlineData("Acme.*", "Stage.Fr*")]
    [InlineData("Acme.Flow.Stage.*", "Frob")]
    [InlineData("Frob", "M:Acme.Flow.Stage.Frob(System.Action)")]
    [InlineData("IStage.Frob", "Acme.Flow.Stage.Frob")]
    public void The_closer_of_two_entries_wins(string wide, string close)
    {
        Assert.Equal(Effect.Escapes, Find(Frob, runsAtOnce: wide, keeps: close));
        Assert.Equal(Effect.Runs, Find(Frob, runsAtOnce: close, keeps: wide));
    }

    [Fact]
    public void A_method_in_both_lists_runs_at_once() => Assert.Equal(Effect.Runs, Find(Frob, "Frob", "Frob"));

    [Theory]
    [InlineData(Frob, "Acme.Flow.Stage.Frob")]
    [InlineData(Constructor, "Acme.Flow.Stage..ctor")]
    [InlineData(Generic, "Acme.Flow.Stage.Inner.Map")]
    public void The_name_in_a_message_can_be_pasted(string call, string name)
    {
        Assert.Equal(name, UserSettings.NameOf(Calls.Last("using Acme.Flow;" + call, Vendor.Source)));
        Assert.Equal(Effect.Runs, Find(call, name));
    }

    [Theory]
    [InlineData("new Annotated().AddNow(() => { });", "Runs")]
    [InlineData("new Derived().AddNow(() => { });", "Runs")]
    [InlineData("new Annotated().AddSoon(async () => { });", "Starts")]
    [InlineData("new Annotated().AddBoth(() => { }, () => { });", "")]
    public void InstantHandle_speaks_for_its_own_parameter(string call, string expected) => Assert.Equal(expected, Find(call).ToString());

    [Theory]
    [InlineData("Répéter", true)]
    [InlineData("RÉP*", true)]
    [InlineData("N:Société", true)]
    [InlineData("T:Société.Étape", true)]
    [InlineData("M:Société.Étape.Répéter(Société.Tâche)", true)]
    [InlineData("\uFFFDtape.R\uFFFDp\uFFFDter", true)]
    [InlineData("R\uFFFDp\uFFFDt\uFFFDr", false)]
    [InlineData("Repeter", false)]
    [InlineData("Re*", false)]
    public void An_accent_matches_whether_it_is_composed_or_not(string entry, bool matches)
    {
        const string Library =
            "namespace Société { public delegate void Tâche(); public class Étape { public void Répéter(Tâche step) { } } }";
        const string Call = "new Société.Étape().Répéter(() => { });";
        NormalizationForm[] forms = [NormalizationForm.FormC, NormalizationForm.FormD];
        Assert.NotEqual(Call.Normalize(forms[0]), Call.Normalize(forms[1]));

        foreach (var inSource in forms)
        {
            var library = Vendor.Source + Library.Normalize(inSource);
            Assert.All(forms, inSetting =>
                Assert.Equal(matches ? Effect.Runs : null, Find(Call.Normalize(inSource), entry.Normalize(inSetting), library: library)));
        }
    }

    [Theory]
    [InlineData(0xD800)]
    [InlineData(0xDC00)]
    [InlineData(0xFFFE)]
    public void An_entry_that_is_not_valid_Unicode_is_a_problem_and_the_others_apply(int codeUnit)
    {
        var entry = $"Fr{(char)codeUnit}ob";

        Assert.NotNull(new NamePattern(entry).Problem);
        Assert.Null(Find(Frob, entry));
        Assert.Equal(Effect.Runs, Find(Frob, entry + " | Frob"));
    }

    /// <summary>The effect on the call's last delegate.</summary>
    private static Effect? Find(string call, string runsAtOnce = "", string keeps = "", string library = Vendor.Source)
    {
        var compilation = Compiler.Compile("using Acme.Flow;" + call, library);
        var method = Calls.Last(compilation);
        var parameter = method.Parameters.Last(candidate => candidate.Type.TypeKind == Microsoft.CodeAnalysis.TypeKind.Delegate);
        return new UserSettings(Analysis.Options(Vendor.Settings(runsAtOnce, keeps))).Find(method, parameter, compilation.SyntaxTrees[0]);
    }
}
