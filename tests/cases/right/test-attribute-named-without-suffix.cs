// A test uses a disposed object on purpose. Its attribute has no suffix, like one whose package is missing.
// rule: none
// prints: ObjectDisposedException
StreamTests.A_late_read_fails();

static class StreamTests
{
    [TestMethod]
    public static void A_late_read_fails()
    {
        var stream = new MemoryStream();
        Func<int> read = () => stream.ReadByte();
        stream.Dispose();
        try { read(); }
        catch (InvalidOperationException e) { Console.WriteLine(e.GetType().Name); }
    }
}

class TestMethod : Attribute;
