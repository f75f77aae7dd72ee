// Footers keep their own page number and deliberately read the final page total.
// rule: none
// prints: page 1 of 3 page 2 of 3 page 3 of 3
new ReportPrinter(2).Print(["a", "b", "c", "d", "e"], Console.Out);

sealed class ReportPrinter(int linesPerPage)
{
    public void Print(string[] lines, TextWriter output)
    {
        var footers = new List<Func<string>>();
        var totalPages = 0;
        Paginate(lines, _ =>
        {
            totalPages++;
            var page = totalPages;
            // The total is only known once layout has finished.
            footers.Add(() => $"page {page} of {totalPages}");
        });
        footers.ForEach(footer => output.WriteLine(footer()));
    }
    private void Paginate(string[] lines, Action<string[]> onPage)
    {
        foreach (var page in lines.Chunk(linesPerPage)) onPage(page);
    }
}
