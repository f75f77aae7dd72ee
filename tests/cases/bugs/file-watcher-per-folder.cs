// Setting Enabled keeps the dropped watcher alive.
// rule: CLO001
// variables: n
// prints: 2 2
// fixed: 0 1
for (var n = 0; n < 2; n++)
{
    var watcher = new Vendor.Watcher();
    watcher.Changed += () => Console.WriteLine(n);
    watcher.Enabled = true;
}
Vendor.Watcher.Pump();
