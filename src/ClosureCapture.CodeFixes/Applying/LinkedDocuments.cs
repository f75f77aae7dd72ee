namespace ClosureCapture.CodeFixes.Applying;

/// <summary>Finds the documents that are one file, compiled by several projects or for several target frameworks.</summary>
internal static class LinkedDocuments
{
    /// <returns>The other documents with the same path and the same text. A workspace in memory may give one path to different texts.</returns>
    public static async Task<ImmutableArray<DocumentId>> OfAsync(Document document, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var twins = ImmutableArray.CreateBuilder<DocumentId>();
        foreach (var id in document.GetLinkedDocumentIds())
        {
            if (document.Project.Solution.GetDocument(id) is { } linked
                && text.ContentEquals(await linked.GetTextAsync(cancellation).ConfigureAwait(false)))
            {
                twins.Add(id);
            }
        }

        return twins.ToImmutable();
    }
}
