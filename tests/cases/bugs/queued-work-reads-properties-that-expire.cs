// Each of these properties throws once its object is disposed.
// rule: CLO005
// variables: reader root process
// prints: ObjectDisposedException ObjectDisposedException InvalidOperationException
using System.Diagnostics;
using System.Text.Json;

var work = new Queue<Func<object>>();
Read(work);
Parse(work);
Watch(work);
foreach (var job in work)
{
    try { job(); }
    catch (InvalidOperationException e) { Console.WriteLine(e.GetType().Name); }
}

static void Read(Queue<Func<object>> work)
{
    using var reader = new StreamReader(new MemoryStream());
    work.Enqueue(() => reader.EndOfStream);
}

static void Parse(Queue<Func<object>> work)
{
    using var document = JsonDocument.Parse("[]");
    var root = document.RootElement;
    work.Enqueue(() => root.ValueKind);
}

static void Watch(Queue<Func<object>> work)
{
    using var process = Process.GetCurrentProcess();
    work.Enqueue(() => process.Id);
}
