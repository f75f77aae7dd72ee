using ClosureCapture.Analyzers.Callees.Settings;

namespace ClosureCapture.Catalogue.Tests.Settings;

/// <summary>A library of which the catalogue and the conventions know nothing.</summary>
internal static class Vendor
{
    public const string Source = """
        namespace Acme.Flow
        {
            public interface IStage { void Frob(Action step); }
            public class Stage : IStage
            {
                public Stage() { }
                public Stage(Action step) { }
                public virtual void Frob(Action step) { }
                public void Frob(Func<int> step, int times) { }
                public void AddRow(Action step) { }
                public class Inner<T> { public void Map<U>(Func<T, U> step) { } }
            }
            public class FastStage : Stage { public override void Frob(Action step) { } }
            public static class StageExtensions { public static void Twice(this Stage stage, Action step) { } }
            public class Annotated
            {
                public virtual void AddNow([Notes.InstantHandle] Action step) { }
                public void AddBoth([Notes.InstantHandle] Action now, Action later) { }
                public Task AddSoon([Notes.InstantHandle(RequireAwait = true)] Func<Task> step) => step();
            }
            public class Derived : Annotated { public override void AddNow(Action step) { } }
        }
        namespace Notes { public class InstantHandleAttribute : Attribute { public bool RequireAwait { get; set; } } }
        """;

    public static Dictionary<string, string> Settings(string runsAtOnce = "", string keeps = "") =>
        new Dictionary<string, string> { [UserSettings.RunsAtOnceKey] = runsAtOnce, [UserSettings.KeepsKey] = keeps }
            .Where(setting => setting.Value != "").ToDictionary();
}
