// Disposing the reader closes the stream that the kept callback still needs.
// rule: CLO005
// variables: stream
// prints: ObjectDisposedException
var stream = new MemoryStream([1]);
Func<long> size = () => stream.Length;
using (var reader = new StreamReader(stream)) reader.ReadToEnd();
try { Console.WriteLine(size()); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }
