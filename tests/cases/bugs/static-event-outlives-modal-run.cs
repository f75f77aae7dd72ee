// A blocking call on the resource follows, but the handler is on a static object's event and is never removed.
// rule: CLO005
// variables: tray
// prints: late
using Trays;

using (var tray = new Tray())
{
    Instance.Current.Activated += () => tray.Show();
    tray.Run();
}
Instance.Current.Activate();
