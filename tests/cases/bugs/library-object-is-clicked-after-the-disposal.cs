// The handler stays subscribed, and the click comes when its stream is closed.
// rule: CLO005
// variables: log
// prints: closed
var button = new Vendor.Button();
using (var log = new MemoryStream())
{
    button.Clicked += () => log.WriteByte(1);
    button.SetText("Save");
}
try { button.Click(); }
catch (ObjectDisposedException) { Console.WriteLine("closed"); }
