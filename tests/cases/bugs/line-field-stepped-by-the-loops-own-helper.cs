// Deferred validators report the parser's line field, which by then is the last line.
// rule: CLO001
// variables: _line
// prints: line 3: unknown bob line 3: unknown eve
// fixed: line 1: unknown bob line 2: unknown eve
var importer = new Importer();
await importer.LoadAsync(new StringReader("bob\neve\nann"));
foreach (var error in importer.Validate(["ann"])) Console.WriteLine(error);

sealed class Importer
{
    private readonly List<Func<HashSet<string>, string?>> _checks = [];
    private int _line;
    public async Task LoadAsync(TextReader reader)
    {
        while (await NextAsync(reader) is { } text)
        {
            if (text.StartsWith('#')) continue;
            var user = text.Trim();
            _checks.Add(known => known.Contains(user) ? null : $"line {_line}: unknown {user}");
        }
    }
    private async Task<string?> NextAsync(TextReader reader)
    {
        var text = await reader.ReadLineAsync();
        if (text is not null) _line++;
        return text;
    }
    public IEnumerable<string> Validate(HashSet<string> known) => _checks.Select(c => c(known)).OfType<string>();
}
