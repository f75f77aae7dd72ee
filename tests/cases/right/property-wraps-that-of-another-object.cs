// The closure reads the same property of another object.
// rule: none
// prints: a
var inner = new Options { Format = text => text };
var outer = new Options { Format = text => text };
outer.Format = text => inner.Format(text.Trim());
Console.WriteLine(outer.Format(" a "));

class Options { public required Func<string, string> Format { get; set; } }
