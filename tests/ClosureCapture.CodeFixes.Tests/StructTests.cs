namespace ClosureCapture.CodeFixes.Tests;

/// <summary>A struct is passed by value only if it is known not to change.</summary>
public class StructTests
{
    private const string Library = """
        public interface ITickets { int Next { get; } }
        public struct Roll : ITickets
        {
            private int last;
            public int Next => ++last;
            public int this[int by] => last += by;
            public int Draw() => ++last;
            public readonly int Peek => last;
            public void Deconstruct(out int first, out int second) => (first, second) = (++last, 0);
            public override string ToString() => $"{++last}";
        }
        public struct Cell<T> { private int reads; public int Reads => ++reads; }
        public readonly struct Fixed { public int Next => 0; }
        """;

    private const string Wrappers = """
        struct Desk { private Roll roll; public int Next => roll.Next; public int Again => Next; public int Idle => roll.Peek; }
        struct Kiosk<T> where T : ITickets { public T Source; public int Next => Source.Next; }
        """;

    [Theory]
    [InlineData("Roll", "roll.Next")]
    [InlineData("Roll", "roll[1]")]
    [InlineData("Roll", "roll.Draw()")]
    [InlineData("Roll", "roll.ToString()")]
    [InlineData("Cell<string>", "roll.Reads")]
    [InlineData("(Roll Inner, int)", "roll.Inner.Next")]
    [InlineData("Desk", "roll.Next")]
    [InlineData("Desk", "roll.Again")]
    [InlineData("Kiosk<Roll>", "roll.Next")]
    public Task One_that_may_change_stays_captured(string type, string read) =>
        Outcomes.AssertAsync(Program(type, read), "copy factory", "0:1 1:2", Library);

    [Theory]
    [InlineData("Roll", "roll.Peek")]
    [InlineData("Fixed", "roll.Next")]
    [InlineData("Desk", "roll.Idle")]
    [InlineData("System.Drawing.Point", "roll.X")]
    public Task One_that_is_known_not_to_is_passed(string type, string read) =>
        Outcomes.AssertAsync(Program(type, read), "copy factory static", "0:0 1:0", Library);

    [Theory]
    [InlineData("Console.WriteLine(x.Next)")]
    [InlineData("Console.WriteLine(x is { Next: 1 })")]
    [InlineData("Console.WriteLine(x is (1, _))")]
    [InlineData("{ var (first, _) = x; }")]
    public async Task A_late_one_that_may_change_is_not_copied(string body) =>
        await Outcomes.AssertAsync(
            await Marked.OpenAsync($"var x = new Roll(); Action run = [|() => {body}|]; x = default;", "x", library: Library), "none", "");

    [Fact]
    public Task A_type_parameter_may_be_such_a_struct() => Outcomes.AssertAsync(
        """
        Fill(new Roll()).ForEach(run => run());
        static List<Action> Fill<T>(T roll) where T : ITickets
        {
            var later = new List<Action>();
            for (var i = 0; i < 2; i++) later.Add(() => Console.WriteLine($"{i}:{roll.Next}"));
            return later;
        }
        """,
        "copy factory",
        "0:1 1:2",
        Library);

    private static string Program(string type, string read) =>
        $$"""
        var later = new List<Action>();
        {{type}} roll = default;
        for (var i = 0; i < 2; i++) later.Add(() => Console.WriteLine($"{i}:{{{read}}}"));
        later.ForEach(run => run());
        {{Wrappers}}
        """;
}
