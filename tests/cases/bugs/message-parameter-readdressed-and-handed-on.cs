// Nothing but the message that the caller supplied tells one send from the next.
// rule: CLO006
// variables: message
// prints: b b
Go(new Message());

static void Go(Message message) { var actions = new List<Action>(); foreach (var item in new[] { "a", "b" }) { message.To = item; actions.Add(() => Send(message)); } actions.ForEach(a => a()); }

static void Send(Message message) => Console.WriteLine(message.To);

class Message { public string To = ""; }
