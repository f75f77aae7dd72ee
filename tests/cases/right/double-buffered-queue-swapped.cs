// Each frame swaps the queues and drains what the frame posted.
// rule: none
// prints: draw0 draw1 draw2
var loop = new FrameQueue();
for (int frame = 0; frame < 3; frame++)
{
    loop.Post(() => Console.WriteLine($"draw{frame}"));
    loop.Pump();
}

class FrameQueue
{
    readonly Lock gate = new();
    List<Action> front = [], back = [];
    public void Post(Action a) { lock (gate) back.Add(a); }
    public void Pump()
    {
        lock (gate) (front, back) = (back, front);
        foreach (var a in front) a();
        front.Clear();
    }
}
