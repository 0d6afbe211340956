using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LayoutFarm.Formats.Documents;

/// <summary>JSON laid out for people and for diffs: one department, flow or row to a line.</summary>
internal static class JsonText
{
    // Names keep their own letters. Nothing written here is placed inside a page.
    private static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The document, ending in a line feed.</summary>
    public static string Of(JsonNode root)
    {
        var text = new StringBuilder();
        Append(text, root, indent: "\n", quoted: []);
        return text.Append('\n').ToString();
    }

    /// <summary>An object of the entries that have a value.</summary>
    public static JsonObject Map(params IEnumerable<(string Key, JsonNode? Value)> entries) =>
        new(entries.Where(entry => entry.Value is not null).Select(entry => KeyValuePair.Create(entry.Key, entry.Value)));

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    private static void Append(StringBuilder text, JsonNode? node, string indent, Dictionary<string, string> quoted)
    {
        if (node is null or JsonValue)
        {
            text.Append(node is JsonValue leaf ? Text(leaf, quoted) : "null");
            return;
        }

        bool tall = node.Parent is null || IsTall(node);
        string inner = indent + "  ";
        string separator = tall ? inner : "";
        text.Append(node is JsonArray ? '[' : '{');
        foreach ((string? key, JsonNode? value) in Members(node))
        {
            text.Append(separator).Append(key is null ? "" : Quoted(key, quoted)).Append(key is null ? "" : ": ");
            Append(text, value, inner, quoted);
            separator = tall ? "," + inner : ", ";
        }

        text.Append(tall ? indent : "").Append(node is JsonArray ? ']' : '}');
    }

    // ToJsonString sets up a writer for each value. A whole number that came from a file keeps its spelling.
    private static string Text(JsonValue leaf, Dictionary<string, string> quoted) =>
        leaf.TryGetValue(out string? word) ? Quoted(word, quoted)
        : !leaf.TryGetValue(out JsonElement _) && leaf.TryGetValue(out double number) && number is >= 1 and <= int.MaxValue
            && double.IsInteger(number) ? ((int)number).ToString(CultureInfo.InvariantCulture)
        : leaf.ToJsonString(Options);

    // A million flows have a few keys and some thousand names between them.
    private static string Quoted(string text, Dictionary<string, string> quoted) =>
        quoted.TryGetValue(text, out string? known) ? known : quoted[text] = JsonValue.Create(text).ToJsonString(Options);

    // Doors stay on the line of their department.
    private static bool IsTall(JsonNode? node) =>
        node is JsonArray list ? list.Any(item => item is JsonArray or JsonObject) && !IsDoors(list)
        : node is JsonObject map && map.Any(entry => IsTall(entry.Value));

    private static bool IsDoors(JsonArray list) => list.Parent is JsonObject && list.GetPropertyName() == "doors";

    private static IEnumerable<(string? Key, JsonNode? Value)> Members(JsonNode node) => node is JsonObject map
        ? map.Select(entry => ((string?)entry.Key, entry.Value))
        : node.AsArray().Select(item => ((string?)null, item));
}
