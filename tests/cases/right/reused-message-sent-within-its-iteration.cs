// The closure is made, the message addressed, and the closure called, all in one iteration.
// rule: none
// prints: al bo
var message = new Message();
foreach (var recipient in new[] { "al", "bo" })
{
    Action send = () => Console.WriteLine(message.To);
    message.To = recipient;
    send();
}

public class Message { public string To { get; set; } = ""; }
