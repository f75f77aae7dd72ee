using System.Text;

namespace ClosureCapture.Package.Tests.Harness;

/// <summary>The classic bug, as some editor would save it.</summary>
internal sealed record SavedFile(string Type, Encoding Encoding, string Indent = "    ", string NewLine = "\n")
{
    public string Name => Type + ".cs";

    public byte[] Wrong => BytesOf(ClassicBug.Source(Type));

    public byte[] Mended => BytesOf(ClassicBug.Mended(Type));

    private byte[] BytesOf(string source) =>
        [.. Encoding.GetPreamble(), .. Encoding.GetBytes(source.Replace("    ", Indent, StringComparison.Ordinal).ReplaceLineEndings(NewLine))];
}
