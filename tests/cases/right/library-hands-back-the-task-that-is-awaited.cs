// Match returns whatever its lambda does, so awaiting the call awaits the lambda.
// rule: none
// prints: 0 1 1
using Choices;

using var log = new MemoryStream();
for (var round = 0; round < 2; round++)
{
    await new Maybe<int>(round > 0, 0).Match(
        async _ => { await Task.Yield(); Console.WriteLine(round); },
        async () => { await Task.Yield(); log.WriteByte(0); Console.WriteLine(round); });
}
Console.WriteLine(log.Length);
