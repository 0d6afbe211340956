namespace LayoutFarm.Formats.Documents;

/// <summary>The optional <c>version</c> key, which lets an old LayoutFarm refuse a file that it would misread.</summary>
internal static class FormatVersion
{
    public const string Key = "version";

    /// <summary>Checks the version, then refuses any key but these, <c>version</c> and the editors' <c>$schema</c>.</summary>
    public static DocumentNode TopLevel(this DocumentNode root, string what, int newest, params string[] keys)
    {
        Require(root, newest);
        return root.Only(what, [.. keys, Key, "$schema"]);
    }

    public static void Require(DocumentNode root, int newest)
    {
        if (root.Optional(Key) is { } node && node.Whole(1, int.MaxValue) > newest)
        {
            throw node.Error($"format version {node.Text()} is newer than {newest}, the last known. Update LayoutFarm.");
        }
    }
}
