// The entry is opened when its archive is closed.
// rule: CLO005
// variables: entry
// prints: ObjectDisposedException
using System.IO.Compression;

Func<Stream> open;
using (var archive = new ZipArchive(new MemoryStream(), ZipArchiveMode.Update))
{
    var entry = archive.CreateEntry("notes.txt");
    open = () => entry.Open();
}
try { open(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }
