namespace Xunit
{
    public class FactAttribute : Attribute;
}

namespace NSubstitute
{
    public static class SubstituteExtensions
    {
        public static Core.WhenCalled<T> When<T>(this T substitute, Action<T> substituteCall) where T : class => new(substitute);
    }
}

namespace NSubstitute.Core
{
    public class CallInfo;

    public class WhenCalled<T>(T substitute)
    {
        public void Do(Action<CallInfo> callbackWithArguments) => (substitute as Valve)!.Callback = callbackWithArguments;
    }
}

public class Valve
{
    internal Action<NSubstitute.Core.CallInfo>? Callback;
    public void Open() => Callback?.Invoke(new());
}

public class Plant(Valve valve) : IDisposable
{
    public void Start() => valve.Open();
    public void Dispose() { }
}
