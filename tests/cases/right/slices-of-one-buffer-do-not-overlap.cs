// Each iteration fills a slice of its own.
// rule: none
// prints: 1 3
var input = new MemoryStream([1, 2, 3, 4]);
var buffer = new byte[4];
var sends = new List<Action>();
for (var offset = 0; offset < 4; offset += 2)
{
    var chunk = buffer.AsMemory(offset, 2);
    await input.ReadExactlyAsync(chunk);
    sends.Add(() => Console.WriteLine(chunk.Span[0]));
}
sends.ForEach(send => send());
