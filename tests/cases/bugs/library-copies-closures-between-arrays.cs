// Verify copies its params array into the suite, and the checks are evaluated after the loop.
// rule: CLO001
// variables: port
// prints: tcp82 udp82 tcp82 udp82
// fixed: tcp80 udp80 tcp81 udp81
using Ops.Health;
var suite = new HealthSuite();
for (var port = 80; port < 82; port++)
    suite.Verify(() => $"tcp{port}", () => $"udp{port}");
Console.WriteLine(suite.Report());
