// A method of the message sets the part that the closures read.
// rule: CLO006
// variables: message
// prints: b b
var actions = new List<Action>();
var message = new Message();
foreach (var item in new[] { "a", "b" })
{
    message.Address(item);
    actions.Add(() => Console.WriteLine(message.To));
}
actions.ForEach(a => a());

class Message { public string To = ""; public void Address(string x) => To = x; }
