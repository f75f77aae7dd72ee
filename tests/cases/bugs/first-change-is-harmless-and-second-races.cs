// The first change comes before the work starts, and the second while it runs.
// rule: CLO001
// variables: step
// prints: 2 4
var step = 0;
while (step < 4)
{
    var gate = new TaskCompletionSource();
    Func<int> read = () => { gate.Task.Wait(); return step; };
    step++;
    var work = Task.Run(read);
    step++;
    gate.SetResult();
    Console.WriteLine(await work);
}
