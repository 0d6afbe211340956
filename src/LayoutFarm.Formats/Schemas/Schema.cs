using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;

namespace LayoutFarm.Formats.Schemas;

/// <summary>The pieces of JSON Schema, draft 7, which is the draft that editors support fully.</summary>
internal static class Schema
{
    /// <summary>The schema of a whole file, which may also state its format version and point to this schema.</summary>
    public static JsonObject File(string title, int version, JsonObject map)
    {
        map["properties"]![FormatVersion.Key] = Whole("The version of the file format.", 1, version);
        map["properties"]!["$schema"] = Phrase("Where editors find this schema.");
        map.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        map.Insert(1, "title", title);
        return map;
    }

    /// <summary>Keys and values, and no other keys. A key that ends in ! is required.</summary>
    public static JsonObject Map(string about, params (string Key, JsonObject Value)[] keys) => Typed("object", about,
        ("properties", JsonText.Map([.. keys.Select(entry => (entry.Key.TrimEnd('!'), (JsonNode?)entry.Value))])),
        ("required", Words(keys.Where(entry => entry.Key.EndsWith('!')).Select(entry => entry.Key.TrimEnd('!')))),
        ("additionalProperties", false));

    public static JsonObject List(string about, JsonObject item, int least = 0) =>
        Typed("array", about, ("items", item), ("minItems", least));

    public static JsonObject Phrase(string about) => Typed("string", about);

    public static JsonObject Number(string about, double? least = null, double? most = null) =>
        Typed("number", about, ("minimum", least), ("maximum", most));

    public static JsonObject Positive(string about) => Typed("number", about, ("exclusiveMinimum", 0));

    public static JsonObject Whole(string about, long? least = null, long? most = null) =>
        Typed("integer", about, ("minimum", least), ("maximum", most));

    public static JsonObject Choice(string about, params IEnumerable<string> words) =>
        Typed("string", about, ("enum", Words(words)));

    /// <summary>A value of any of these JSON types.</summary>
    public static JsonObject OfTypes(string about, params string[] types) =>
        JsonText.Map(("description", about), ("type", Words(types)));

    public static JsonObject Either(string about, params JsonObject[] forms) =>
        JsonText.Map(("description", about), ("anyOf", new JsonArray(forms)));

    /// <summary>Requires all the keys of one of these groups, each written as "width height".</summary>
    public static JsonObject NeedsOneOf(this JsonObject map, params string[] groups) =>
        map.With("anyOf", JsonText.List(groups, group => JsonText.Map(("required", Words(group.Split(' '))))));

    public static JsonObject With(this JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    public static JsonArray Words(IEnumerable<string> words) => [.. words.Select(word => JsonValue.Create(word))];

    private static JsonObject Typed(string type, string about, params (string, JsonNode?)[] rules) =>
        JsonText.Map([("description", about), ("type", type), .. rules]);
}
