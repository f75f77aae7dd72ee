// A helper advances one request object, so every deferred fetch asks for the last page.
// rule: CLO006
// variables: request
// prints: shoes@20 shoes@20 shoes@20
var pages = await new Crawler(new SearchApi()).FetchAllAsync("shoes", 3);
Console.WriteLine(string.Join(" ", pages));

sealed class SearchRequest
{
    public required string Term { get; init; }
    public int Skip { get; private set; }
    public void MoveTo(int page) => Skip = page * 10;
}
interface ISearchApi { Task<string> QueryAsync(SearchRequest request); }
sealed class SearchApi : ISearchApi
{
    public Task<string> QueryAsync(SearchRequest request) => Task.FromResult($"{request.Term}@{request.Skip}");
}
sealed class Crawler(ISearchApi api)
{
    public async Task<string[]> FetchAllAsync(string term, int pageCount)
    {
        var request = new SearchRequest { Term = term };
        var fetches = new List<Func<Task<string>>>();
        foreach (var page in Enumerable.Range(0, pageCount))
        {
            request.MoveTo(page);
            fetches.Add(() => api.QueryAsync(request));
        }
        return await Task.WhenAll(fetches.Select(fetch => fetch()));
    }
}
