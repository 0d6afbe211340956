namespace LayoutFarm.Formats.Documents;

/// <summary>Reads JSON or YAML into one kind of tree, so that each file format has one reader.</summary>
internal static class Document
{
    public static Node Read(string path) => Parse(path, InputFile.Read(path));

    /// <param name="name">What messages call the file. Its extension chooses the syntax; without one, the first character does.</param>
    /// <param name="bytes">The contents, in any encoding that <see cref="TextDecoder"/> knows.</param>
    public static Node Parse(string name, byte[] bytes)
    {
        InputFile.RequireSize(name, bytes.Length);
        string text = TextDecoder.Decode(name, bytes).Replace("\r\n", "\n").Replace('\r', '\n');
        bool json = Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".json" or ".jsonc" => true,
            ".yaml" or ".yml" => false,
            _ => text.AsSpan().TrimStart() is ['{' or '/', ..],
        };
        var tree = new TreeBuilder(name);
        if (!string.IsNullOrWhiteSpace(text))
        {
            Action<string, TreeBuilder> parse = json ? JsonSyntax.Parse : YamlSyntax.Parse;
            parse(text, tree);
        }

        return tree.Root is { IsNull: false } root ? root : throw new InputException(name, "the file is empty.");
    }
}
