using LayoutFarm.Formats.Files;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Documents;

/// <summary>Reads JSON or YAML into one kind of tree, so that each file format has one reader.</summary>
internal static class Document
{
    public static DocumentNode Read(string path) => Parse(path, InputFile.Read(path));

    /// <param name="name">What messages call the file. Its extension chooses the syntax, or else the text does.</param>
    /// <param name="bytes">The contents, in UTF-8 or with a byte-order mark.</param>
    /// <param name="json">Whether it is JSON, where the caller knows.</param>
    public static DocumentNode Parse(string name, byte[] bytes, bool? json = null)
    {
        InputFile.RequireSize(name, bytes.Length);

        // Text pasted from a web page has no-break spaces, which neither syntax takes for spaces.
        string text = TextDecoder.Decode(name, bytes).Replace("\r\n", "\n").Replace('\r', '\n').Replace('\u00A0', ' ');
        json ??= Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".json" or ".jsonc" => true,
            ".yaml" or ".yml" => false,
            _ => text.AsSpan().TrimStart() is ['{' or '/', ..],
        };
        RequireFewEnough(name, text, json.Value ? JsonSyntax.CountValues : YamlSyntax.CountValues);
        var tree = new TreeBuilder(name);
        if (!string.IsNullOrWhiteSpace(text))
        {
            Action<string, TreeBuilder> parse = json.Value ? JsonSyntax.Parse : YamlSyntax.Parse;
            parse(text, tree);
        }

        return tree.Root is { IsNull: false } root ? root : throw new InputException(name, "the file is empty.");
    }

    /// <summary>A value takes a hundred bytes in the tree, and two in the file. So a long file is counted first.</summary>
    private static void RequireFewEnough(string name, string text, Func<string, int, int> count)
    {
        // Every value but the first comes after one of these.
        if (text.AsSpan().CountAny(",[{:-?") >= Limits.Values && count(text, Limits.Values + 1) > Limits.Values)
        {
            throw new InputException(name, $"it holds more than the limit of {Figure.Whole(Limits.Values)} values.");
        }
    }
}
