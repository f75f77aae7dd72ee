// Each search asks whether its query is still the current one.
// rule: none
// prints: ab
var searches = new List<Action>();
var box = new SearchBox();
foreach (var query in new[] { "a", "ab" })
{
    box.Text = query;
    searches.Add(() => { if (box.Text == query) Console.WriteLine(query); });
}
searches.ForEach(search => search());

public class SearchBox { public string Text { get; set; } = ""; }
