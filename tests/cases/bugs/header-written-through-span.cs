// Each number is encoded into the same bytes.
// rule: CLO006
// variables: header
// prints: 2 2
var header = new byte[4];
var sends = new List<Action>();
foreach (var id in new[] { 1, 2 })
{
    System.Buffers.Binary.BinaryPrimitives.WriteInt32LittleEndian(header, id);
    sends.Add(() => Console.WriteLine(header[0]));
}
sends.ForEach(send => send());
