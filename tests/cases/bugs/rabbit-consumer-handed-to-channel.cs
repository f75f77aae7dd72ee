// The channel keeps each consumer, and the consumer keeps its handler.
// rule: CLO002
// variables: queue
// prints: 2 2
// fixed: 0 1
using RabbitMQ.Client;
var channel = new Channel();
for (var queue = 0; queue < 2; queue++)
{
    var consumer = new AsyncEventingBasicConsumer(channel);
    consumer.ReceivedAsync += () => { Console.WriteLine(queue); return Task.CompletedTask; };
    await channel.BasicConsumeAsync($"q{queue}", true, consumer);
}
channel.Deliver();
