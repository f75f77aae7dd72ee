namespace ClosureCapture.Package.Tests.Harness;

/// <summary>Two projects' files. Only an analyzer that reads the helpers' bodies gives a warning on line 7 of the caller, and nothing else.</summary>
internal static class Sibling
{
    public const string Helpers = """
        public static class Stage
        {
            private static readonly List<Action> Steps = new();
            public static void Frob(Action step) => Steps.Add(step);
            public static void Register(Action step) => step();
            public static void Play() => Steps.ForEach(step => step());
        }
        """;

    public const string Caller = """
        public static class Order
        {
            public static void Place()
            {
                for (var i = 0; i < 3; i++)
                {
                    Stage.Frob(() => Console.Write(i));
                    Stage.Register(() => Console.Write(i));
                }
            }
        }
        """;
}
