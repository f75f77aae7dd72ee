// The returned function reads through a reader whose stream the using has closed.
// rule: CLO005
// variables: reader
// prints: ObjectDisposedException
try { Console.WriteLine(Open()()); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

static Func<int> Open()
{
    using (var stream = new MemoryStream([1]))
    {
        var reader = new BinaryReader(stream);
        return () => reader.ReadByte();
    }
}
