// Nothing but the message that the caller supplied tells one send from the next.
// rule: CLO006
// variables: message
// prints: b b
Go(new Message());

static void Go(Message message)
{
    var sends = new List<Action>();
    foreach (var recipient in new[] { "a", "b" })
    {
        message.To = recipient;
        sends.Add(() => Send(message));
    }
    sends.ForEach(send => send());
}

static void Send(Message message) => Console.WriteLine(message.To);

class Message { public string To = ""; }
