// The reader is told to leave its stream open.
// rule: none
// prints: 1
var stream = new MemoryStream([1]);
Func<long> size = () => stream.Length;
using (var reader = new StreamReader(stream, leaveOpen: true)) reader.ReadToEnd();
Console.WriteLine(size());
