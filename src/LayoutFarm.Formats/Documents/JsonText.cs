using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LayoutFarm.Formats.Documents;

/// <summary>JSON laid out for people and for diffs: one department, flow or row to a line.</summary>
internal sealed class JsonText
{
    // Names keep their own letters. Nothing written here is placed inside a page.
    private static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly StringBuilder _text = new();
    private readonly Dictionary<string, string> _quoted = [];
    private readonly LongList? _long;

    private JsonText(LongList? longList) => _long = longList;

    /// <summary>The document, ending in a line feed.</summary>
    public static string Of(JsonNode root, LongList? longList = null) =>
        new JsonText(longList).Append(root, tall: true, indent: "\n").Append('\n').ToString();

    /// <summary>A value as it stands on its line of a document.</summary>
    public static string Line(JsonNode node) => new JsonText(null).Append(node, tall: false, indent: "").ToString();

    /// <summary>An object of the entries that have a value.</summary>
    public static JsonObject Map(params IEnumerable<(string Key, JsonNode? Value)> entries) =>
        new(entries.Where(entry => entry.Value is not null).Select(entry => KeyValuePair.Create(entry.Key, entry.Value)));

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    private StringBuilder Append(JsonNode? node, bool tall, string indent)
    {
        if (node is null or JsonValue)
        {
            return _text.Append(node is JsonValue leaf ? Text(leaf) : "null");
        }

        string inner = indent + "  ";
        string separator = tall ? inner : "";
        string later = tall ? "," + inner : ", ";
        _text.Append(node is JsonArray ? '[' : '{');
        foreach ((string? key, JsonNode? value) in Members(node))
        {
            _text.Append(separator).Append(key is null ? "" : Quoted(key)).Append(key is null ? "" : ": ");
            Append(value, IsTall(value), inner);
            separator = later;
        }

        if (node == _long?.Start)
        {
            AppendEach(later, _long.OtherLines);
        }

        return _text.Append(tall ? indent : "").Append(node is JsonArray ? ']' : '}');
    }

    private void AppendEach(string separator, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            _text.Append(separator).Append(line);
        }
    }

    // ToJsonString sets up a writer for each value. A whole number that came from a file keeps its spelling.
    private string Text(JsonValue leaf) =>
        leaf.TryGetValue(out string? word) ? Quoted(word)
        : !leaf.TryGetValue(out JsonElement _) && leaf.TryGetValue(out double number) && number is >= 1 and <= int.MaxValue
            && double.IsInteger(number) ? ((int)number).ToString(CultureInfo.InvariantCulture)
        : leaf.ToJsonString(Options);

    // A large document has a few keys and some thousand names in all its lines.
    private string Quoted(string text) =>
        _quoted.TryGetValue(text, out string? known) ? known : _quoted[text] = JsonValue.Create(text).ToJsonString(Options);

    // Doors stay on the line of their department.
    private static bool IsTall(JsonNode? node) =>
        node is JsonArray list ? list.Any(item => item is JsonArray or JsonObject) && !IsDoors(list)
        : node is JsonObject map && map.Any(entry => IsTall(entry.Value));

    private static bool IsDoors(JsonArray list) => list.Parent is JsonObject && list.GetPropertyName() == "doors";

    private static IEnumerable<(string? Key, JsonNode? Value)> Members(JsonNode node) => node is JsonObject map
        ? map.Select(entry => ((string?)entry.Key, entry.Value))
        : node.AsArray().Select(item => ((string?)null, item));
}

/// <summary>A list with too many items to make nodes of them.</summary>
/// <param name="Start">Its node in the document, which has only the first item.</param>
/// <param name="OtherLines">The text of each later item.</param>
internal sealed record LongList(JsonNode Start, IEnumerable<string> OtherLines);
