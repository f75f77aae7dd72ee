// Nothing but the reused message tells one send from the next.
// rule: CLO006
// variables: message
// prints: bo bo
var gate = new TaskCompletionSource();
var sends = new List<Task<string>>();
var message = new Message();
foreach (var recipient in new[] { "al", "bo" })
{
    message.To = recipient;
    sends.Add(Task.Run(async () => { await gate.Task; return Mail.Send(message); }));
}
gate.SetResult();
Console.WriteLine(string.Join(" ", await Task.WhenAll(sends)));

public class Message { public string To = ""; }

public static class Mail { public static string Send(Message message) => message.To; }
