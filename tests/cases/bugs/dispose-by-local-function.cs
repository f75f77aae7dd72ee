// A local function disposes the reader that the query is yet to read.
// rule: CLO005
// variables: reader
// prints: ObjectDisposedException
var reader = new StringReader("a");
var lines = Enumerable.Range(0, 1).Select(_ => reader.ReadLine());
Finish();
try { Console.WriteLine(lines.First()); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

void Finish() => reader.Dispose();
