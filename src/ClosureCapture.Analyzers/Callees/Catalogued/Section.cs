namespace ClosureCapture.Analyzers.Callees.Catalogued;

/// <summary>A heading, <c>[namespaces: types]</c>, and the entries under it, which are parsed when one of its types is first asked about.</summary>
internal sealed class Section
{
    private readonly string text;
    private readonly int bodyStart;
    private readonly int end;
    private Entry[]? entries;

    /// <param name="start">The position of the heading's opening bracket.</param>
    public Section(string file, string text, int start, int end)
    {
        int colon = text.IndexOf(':', start), close = text.IndexOf(']', colon);
        File = file;
        Namespaces = Entry.Words(text, start + 1, colon);
        Types = Entry.Words(text, colon + 1, close);
        this.text = text;
        bodyStart = text.IndexOf('\n', close);
        this.end = end;
        Marks = Entry.Words(text, close + 1, bodyStart);
    }

    public string File { get; }

    public string[] Namespaces { get; }

    public string[] Types { get; }

    /// <summary>The words that follow the heading on its line.</summary>
    public string[] Marks { get; }

    public bool IsSignal => Array.IndexOf(Marks, "signal") >= 0;

    /// <summary>Threads that race here parse the same entries, so it does not matter which one wins.</summary>
    public Entry[] Entries => entries ??= ParseEntries();

    public bool Covers(string space, string type) => Wildcard.MatchesAny(Namespaces, space) && Wildcard.MatchesAny(Types, type);

    private Entry[] ParseEntries()
    {
        var parsed = new List<Entry>();
        var pending = "";
        foreach (var line in text.Substring(bodyStart, end - bodyStart).Split('\n'))
        {
            if (line.Length == 0 || line[0] == '#')
            {
                continue;
            }

            // An entry goes on until the line that has its colon.
            pending += line;
            if (line.IndexOf(':') >= 0)
            {
                parsed.Add(new Entry(pending));
                pending = "";
            }
        }

        return parsed.ToArray();
    }
}
