// Each closure has a slice of its own, but all slices are of one buffer.
// rule: CLO006
// variables: chunk
// prints: 3 3
var input = new MemoryStream([1, 2, 3, 4]);
var buffer = new byte[2];
var sends = new List<Action>();
int count;
while ((count = input.Read(buffer, 0, buffer.Length)) > 0)
{
    var chunk = buffer.AsMemory(0, count);
    sends.Add(() => Console.WriteLine(chunk.Span[0]));
}
sends.ForEach(send => send());
