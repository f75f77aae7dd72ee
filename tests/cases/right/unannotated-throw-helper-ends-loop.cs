// The closure is kept only just before a helper that always throws out of the loop.
// rule: none
// prints: bad index 1
List<Func<string>> errors = [];
int[] values = [4, -1, 7];
try
{
    for (int i = 0; i < values.Length; i++)
    {
        if (values[i] >= 0) continue;
        errors.Add(() => $"index {i}");
        Fail("bad");
    }
}
catch (InvalidDataException e)
{
    Console.WriteLine($"{e.Message} {errors[0]()}");
}
static void Fail(string message) => throw new InvalidDataException(message);
