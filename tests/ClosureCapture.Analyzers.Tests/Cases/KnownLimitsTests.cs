namespace ClosureCapture.Analyzers.Tests.Cases;

public sealed class KnownLimitsTests : IDisposable
{
    private static readonly Difference[] Found = [new("still", "x", "nothing"), new("new", "x", "nothing")];

    private readonly string path = Path.GetTempFileName();

    public KnownLimitsTests() =>
        File.WriteAllLines(path, ["heading", "mended\tx\tnothing\twhy", "still\tx\tnothing\twhy", "untried\tx\tnothing\twhy"]);

    public void Dispose() => File.Delete(path);

    [Fact]
    public void A_new_difference_and_a_mended_one_are_faults() =>
        Assert.Equal(["not listed: new\tx\tnothing", "gone: mended\tx\tnothing"], new KnownLimits(path).Faults(Found, WasTried));

    [Fact]
    public void An_update_keeps_reasons_and_untried_rows_and_asks_for_new_reasons()
    {
        var limits = new KnownLimits(path);

        limits.Update(Found, WasTried);

        Assert.Equal(["new\tx\tnothing", "still\tx\tnothing\twhy", "untried\tx\tnothing\twhy"], File.ReadLines(path).Skip(1));
        Assert.Equal(["no reason: new\tx\tnothing"], limits.Faults(Found, WasTried));
    }

    private static bool WasTried(Difference difference) => difference.Case != "untried";
}
