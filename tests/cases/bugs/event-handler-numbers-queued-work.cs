// Each event takes the next number, but its queued work reads the latest.
// rule: CLO001
// variables: sequence
// prints: 2a 2b
var scanner = new Scanner();
var pending = new Queue<Action>();
var sequence = 0;
scanner.Scanned += code =>
{
    sequence++;
    pending.Enqueue(() => Console.WriteLine($"{sequence}{code}"));
};
scanner.Scan("a");
scanner.Scan("b");
while (pending.TryDequeue(out var work)) work();

class Scanner
{
    public event Action<string>? Scanned;
    public void Scan(string code) => Scanned?.Invoke(code);
}
