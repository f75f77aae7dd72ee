namespace Xunit
{
    public class FactAttribute : Attribute;
}

public class GateOptions
{
    public Func<bool> Decide { get; set; } = () => true;
}

public class Gate(GateOptions options)
{
    public bool Pass() => options.Decide();
}
