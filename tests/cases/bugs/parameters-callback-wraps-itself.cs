// A method chains its filter onto the one in the options that it is given.
// rule: CLO004
// variables: options
// prints: False
var settings = new Options();
AlsoPositive(settings);
Console.WriteLine(settings.Accept(3));

static void AlsoPositive(Options options) => options.Accept = n => n > 0 && options.Accept(n - 1);

class Options { public Func<int, bool> Accept { get; set; } = _ => true; }
