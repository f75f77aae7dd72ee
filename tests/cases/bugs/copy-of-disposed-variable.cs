// A copy of the variable is the same object.
// rule: CLO005
// variables: copy
// prints: ObjectDisposedException
Action greet;
using (var writer = new StringWriter())
{
    var copy = writer;
    greet = () => copy.Write("hello");
}
try { greet(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }
