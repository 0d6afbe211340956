using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;
using YamlDotNet.Serialization;

namespace LayoutFarm.Formats.Documents;

/// <summary>Writes YAML as people do, with lists and maps of plain values on one line.</summary>
internal static class YamlText
{
    public static string Of(IEnumerable<(string Key, YamlNode Value)> entries) =>
        new SerializerBuilder().WithNewLine("\n").Build().Serialize(new YamlMappingNode(Pairs(entries)));

    public static YamlNode Map(params IEnumerable<(string Key, YamlNode Value)> entries) => new YamlMappingNode(Pairs(entries))
    {
        Style = entries.All(entry => entry.Value is YamlScalarNode) && entries.Sum(entry => $"{entry}".Length) < 100
            ? MappingStyle.Flow
            : MappingStyle.Block,
    };

    public static YamlNode List(IEnumerable<YamlNode> items) => new YamlSequenceNode(items) { Style = SequenceStyle.Flow };

    public static YamlNode Text(string text) => new YamlScalarNode(text)
    {
        Style = text is "" or "~" or "null" or "Null" or "NULL" or "<<" ? ScalarStyle.DoubleQuoted : ScalarStyle.Any,
    };

    public static YamlNode Copy(DocumentNode node) =>
        node.IsMap ? Map([.. Entries(node)]) : node.IsList ? List(node.Children.Select(Copy)) : Text(node.Text());

    /// <summary>A key without a value counts as absent, and is left out.</summary>
    public static IEnumerable<(string Key, YamlNode Value)> Entries(DocumentNode map, params string[] without) => map.Entries()
        .Where(entry => !entry.Value.IsNull && !without.Contains(entry.Key.Text(), StringComparer.OrdinalIgnoreCase))
        .Select(entry => (entry.Key.Text(), Copy(entry.Value)));

    private static IEnumerable<KeyValuePair<YamlNode, YamlNode>> Pairs(IEnumerable<(string Key, YamlNode Value)> entries) =>
        entries.Select(entry => KeyValuePair.Create(Text(entry.Key), entry.Value));
}
