// An entry still knows its name when its archive is closed.
// rule: none
// prints: a
// may-suggest: which properties of a part need its owner is not known
using System.IO.Compression;

Func<string> read;
using (var archive = new ZipArchive(new MemoryStream(), ZipArchiveMode.Update))
{
    var entry = archive.CreateEntry("a");
    read = () => entry.FullName;
}
Console.WriteLine(read());
