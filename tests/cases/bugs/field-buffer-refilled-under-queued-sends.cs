// The receive buffer is a field, and the next read overwrites what the queued sends have yet to read.
// rule: CLO006
// variables: buffer
// prints: 2 2
new Relay().Run(new MemoryStream([1, 2]));

public class Relay
{
    private readonly byte[] buffer = new byte[1];

    public void Run(Stream input)
    {
        var sends = new List<Action>();
        while (input.Read(buffer, 0, 1) > 0) sends.Add(() => Console.WriteLine(buffer[0]));
        sends.ForEach(send => send());
    }
}
