// The loop adds to a total field that every progress report is meant to read in full.
// rule: none
// prints: a 10/60 b 30/60 c 60/60
var backup = new Backup();
backup.Add([("a", 10), ("b", 20), ("c", 30)]);
await backup.RunAsync();

sealed class Backup
{
    private readonly List<Func<Task>> _copies = [];
    private long _totalBytes, _copiedBytes;
    public void Add(IEnumerable<(string Name, long Size)> files)
    {
        foreach (var file in files)
        {
            Reserve(file.Size);
            _copies.Add(async () =>
            {
                await Task.Yield();
                _copiedBytes += file.Size;
                Console.WriteLine($"{file.Name} {_copiedBytes}/{_totalBytes}");
            });
        }
    }
    private void Reserve(long size) => _totalBytes += size;
    public async Task RunAsync() { foreach (var copy in _copies) await copy(); }
}
