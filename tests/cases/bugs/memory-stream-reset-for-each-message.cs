// One stream is truncated and rewritten for every message.
// rule: CLO006
// variables: payload
// prints: 2 2
var payload = new MemoryStream();
var sends = new List<Action>();
foreach (var id in new byte[] { 1, 2 })
{
    payload.SetLength(0);
    payload.WriteByte(id);
    sends.Add(() => Console.WriteLine(payload.ToArray()[0]));
}
sends.ForEach(send => send());
