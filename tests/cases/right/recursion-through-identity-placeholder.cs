// The identity lambda is only there to let the function name itself.
// rule: none
// known-false-alarm: CLO004 factorial: the identity function is also the usual start of a chain of wrappers
// prints: 6
Func<int, int> factorial = n => n;
factorial = n => n <= 1 ? 1 : n * factorial(n - 1);
Console.WriteLine(factorial(3));
