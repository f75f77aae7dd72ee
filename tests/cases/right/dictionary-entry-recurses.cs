// A new entry is meant to call itself.
// rule: none
// prints: 6
var functions = new Dictionary<string, Func<int, int>>();
functions["sum"] = n => n == 0 ? 0 : n + functions["sum"](n - 1);
Console.WriteLine(functions["sum"](3));
