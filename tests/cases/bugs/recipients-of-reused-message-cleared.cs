// The loop empties and refills a list inside the one message.
// rule: CLO006
// variables: message
// prints: bo bo
var sends = new List<Action>();
var message = new Message();
foreach (var recipient in new[] { "al", "bo" })
{
    message.To.Clear();
    message.To.Add(recipient);
    sends.Add(() => Console.WriteLine(message.To[0]));
}
sends.ForEach(send => send());

public class Message { public List<string> To { get; } = []; }
