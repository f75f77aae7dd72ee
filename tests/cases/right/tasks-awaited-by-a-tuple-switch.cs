// Every task that was started is awaited by the matching arm of a tuple switch.
// rule: none
// prints: 0 10 2 20
// known-false-alarm: CLO001 i: a null test is not followed into a tuple pattern
for (int i = 0; i < 3; i++)
{
    Task<int>? left = i != 1 ? Task.Run(() => i) : null;
    Task<int>? right = i > 0 ? Task.Run(() => i * 10) : null;
    string text = (left, right) switch
    {
        (null, null) => "nothing",
        ({ } a, null) => $"{await a}",
        (null, { } b) => $"{await b}",
        ({ } a, { } b) => $"{await a} {await b}",
    };
    Console.WriteLine(text);
}
