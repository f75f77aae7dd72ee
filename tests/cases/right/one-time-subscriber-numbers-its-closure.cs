// The subscriber runs once, so the number that it takes is never overtaken.
// rule: none
// prints: ack 101 buy
var feed = new Feed();
var acks = new List<Action>();
var sequence = 100;
feed.SubscribeOnce(order =>
{
    sequence++;
    acks.Add(() => Console.WriteLine($"ack {sequence} {order}"));
});
feed.Publish("buy");
feed.Publish("sell");
acks.ForEach(ack => ack());

class Feed
{
    private readonly Queue<Action<string>> waiting = new();
    public void SubscribeOnce(Action<string> onNext) => waiting.Enqueue(onNext);
    public void Publish(string order)
    {
        while (waiting.TryDequeue(out var subscriber)) subscriber(order);
    }
}
