// The deferred handler reads an element of a document that is disposed when the parser returns.
// rule: CLO005
// variables: data
// prints: disposed
using System.Text.Json;

var inbox = new WebhookInbox();
await inbox.AcceptAsync(new MemoryStream("""{"type":"paid","data":{"id":7}}"""u8.ToArray()));
try { inbox.Process(); }
catch (ObjectDisposedException) { Console.WriteLine("disposed"); }

sealed class WebhookInbox
{
    private readonly List<Action> _pending = [];
    public async Task AcceptAsync(Stream body)
    {
        using var document = await JsonDocument.ParseAsync(body);
        var type = document.RootElement.GetProperty("type").GetString();
        var data = document.RootElement.GetProperty("data");
        switch (type)
        {
            case "paid": _pending.Add(() => MarkPaid(data.GetProperty("id").GetInt32())); break;
            default: _pending.Add(() => Console.WriteLine($"ignored {type}")); break;
        }
    }
    public void Process() => _pending.ForEach(work => work());
    private static void MarkPaid(int id) => Console.WriteLine($"paid {id}");
}
