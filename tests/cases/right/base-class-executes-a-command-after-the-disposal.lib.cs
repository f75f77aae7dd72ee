namespace Vendor;

public abstract class Stage
{
    protected List<Action> OnAbort { get; } = [];

    protected void Execute(string command) => Console.WriteLine(command);
}
