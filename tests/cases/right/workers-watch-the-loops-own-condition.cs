// The flag that ends the loop also calls off the work that is still queued.
// rule: none
// prints: end
var work = new List<Action>();
var open = true;
var tickets = new Queue<int>([1, 0]);
while (open)
{
    var ticket = tickets.Dequeue();
    open = ticket != 0;
    work.Add(() => { if (open) Console.WriteLine(ticket); });
}
work.ForEach(run => run());
Console.WriteLine("end");
