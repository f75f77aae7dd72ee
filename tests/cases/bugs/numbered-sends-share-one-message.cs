// Each send has a number of its own, but all get the last address.
// rule: CLO006
// variables: message
// prints: 0u1 1u1
// only-suggests: the callee may not look at the address
var actions = new List<Action>();
var message = new Message();
for (var i = 0; i < 2; i++)
{
    var n = i;
    message.To = "u" + i;
    actions.Add(() => Send(n, message));
}
actions.ForEach(a => a());

static void Send(int n, Message message) => Console.WriteLine(n + message.To);

class Message { public string To = ""; }
