// The repository is disposable, but its query is over an array.
// rule: none
// prints: 1
// known-false-alarm: CLO005 query: a query is taken to need the object that it came from
Func<int> read;
using (var repository = new Repository())
{
    var query = repository.All();
    read = () => query.Count();
}
Console.WriteLine(read());

class Repository : IDisposable { public IQueryable<int> All() => new[] { 1}.AsQueryable(); public void Dispose() {} }
