namespace Vendor;

public abstract class Stage
{
    protected List<Action> OnAbort { get; } = [];

    protected string PathOf(string name) => $"out/{name}";
}
