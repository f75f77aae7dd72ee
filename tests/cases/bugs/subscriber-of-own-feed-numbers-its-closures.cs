// The subscriber steps the sequence number by calling a delegate, and the acknowledgements read it late.
// rule: CLO001
// variables: sequence
// prints: ack 102 buy ack 102 sell
// fixed: ack 101 buy ack 102 sell
var feed = new Feed<string>();
var acks = new List<Action>();
var sequence = 100;
Action next = () => sequence++;
feed.Subscribe(order =>
{
    next();
    acks.Add(() => Console.WriteLine($"ack {sequence} {order}"));
});
feed.Publish("buy");
feed.Publish("sell");
acks.ForEach(ack => ack());

class Feed<T>
{
    private readonly List<Action<T>> _subscribers = [];
    public void Subscribe(Action<T> onNext) => _subscribers.Add(onNext);
    public void Publish(T item)
    {
        foreach (var subscriber in _subscribers) subscriber(item);
    }
}
