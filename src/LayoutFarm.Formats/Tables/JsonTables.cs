using System.Text;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Tables;

/// <summary>
/// Reads JSON as tables. A list of records has their keys for headings, a list of lists is a grid, and a map of maps has its keys
/// down the side. A map that holds such tables is a workbook, with its keys for the names of the sheets.
/// </summary>
internal static partial class JsonTables
{
    public static bool Claims(string name, string text) => Opening().IsMatch(text)
        || (Path.GetExtension(name).ToLowerInvariant() is ".json" or ".jsonl"
            && text.AsSpan().TrimStart() is ['[' or '{' or '/' or '`', ..]);

    public static IReadOnlyList<Sheet> Read(string text, string file)
    {
        // JSON Lines: a record on each line, and no list around them.
        text = RecordOnEachLine().IsMatch(text) ? $"[{BetweenRecords().Replace(text, "},$1{")}]" : text;
        DocumentNode root = Document.Parse(file, Encoding.UTF8.GetBytes(text), json: true);
        if (!root.IsMap || !root.Entries().Any(entry => HoldsTable(entry.Value)))
        {
            return [Table(root, file, name: null)];
        }

        return Sheets(root, file, name: null);
    }

    private static Sheet[] Sheets(DocumentNode map, string file, string? name)
    {
        var loose = map.Entries().Where(entry => !entry.Value.IsList && !entry.Value.IsMap).ToArray();
        return
        [
            .. map.Entries().Except(loose).SelectMany(entry => Part(entry.Value, $"{name}.{entry.Key.Text()}".TrimStart('.'))),
            .. loose is [] ? Array.Empty<Sheet>() : [Grid(loose.Select(entry => new[] { entry.Key, entry.Value }), file, name)],
        ];

        Sheet[] Part(DocumentNode node, string key) => WrapsTables(node) ? Sheets(node, file, key) : [Table(node, file, key)];
    }

    private static bool HoldsTable(DocumentNode node) => node.IsList || node.Children.Any(child => child.IsMap)
        || (node is { IsMap: true, Children.Count: > 0 } && node.Entries().All(entry => PairKey().IsMatch(entry.Key.Text())));

    private static bool WrapsTables(DocumentNode node) =>
        node.IsMap && node.Children.Any(child => child.IsList && child.Children.Any(item => item.IsMap || item.IsList));

    private static Sheet Table(DocumentNode node, string file, string? name)
    {
        if (node.IsList)
        {
            return node.Children.Any(item => item.IsMap)
                ? Records([.. node.Children.Select(item => ((DocumentNode?)null, item))], file, name)
                : Grid(node.Children.Select(item => item.IsList ? item.Children : [item]), file, name);
        }

        return node.Entries().Any(entry => entry.Value.IsMap)
            ? Records([.. node.Entries().Select(entry => ((DocumentNode?)entry.Key, entry.Value))], file, name)
            : Grid(node.Entries().Select(entry => new[] { entry.Key, entry.Value }), file, name);
    }

    private static Sheet Records((DocumentNode? Label, DocumentNode Record)[] records, string file, string? name)
    {
        int first = records[0].Label is null ? 0 : 1;
        OrderedDictionary<string, DocumentNode> headings = [];
        List<DocumentNode?[]> rows = [];
        foreach ((DocumentNode? label, DocumentNode record) in records)
        {
            (string Heading, DocumentNode Key, DocumentNode Value)[] fields =
                record.IsMap ? [.. Fields(record, "")] : [("", record, record)];
            foreach ((string heading, DocumentNode key, _) in fields)
            {
                headings.TryAdd(heading, key);
            }

            SheetLimits.RequireCells((long)records.Length * headings.Count, file);
            var row = new DocumentNode?[first + headings.Count];
            foreach ((string heading, DocumentNode key, DocumentNode value) in fields)
            {
                int column = first + headings.IndexOf(heading);
                row[column] = row[column] is null ? value : throw key.Error($"\"{heading}\" is given twice.");
            }

            rows.Add(label is null ? row : [label, .. row[1..]]);
        }

        DocumentNode?[] top = [.. new DocumentNode?[first], .. headings.Values];
        object?[] titles = [.. new object?[first], .. headings.Keys.Select(heading => Label.Tidy(heading))];
        return Sheet([top, .. rows], [titles, .. rows.Select(Values)], file, name);
    }

    // A map inside a record gives a column for each of its keys, such as "size width".
    private static IEnumerable<(string, DocumentNode, DocumentNode)> Fields(DocumentNode record, string prefix) =>
        record.Entries().SelectMany(entry => entry.Value.IsMap
            ? Fields(entry.Value, $"{prefix}{entry.Key.Text()} ")
            : [(prefix + entry.Key.Text(), entry.Key, entry.Value)]);

    private static Sheet Grid(IEnumerable<IEnumerable<DocumentNode>> lines, string file, string? name)
    {
        DocumentNode?[][] nodes = [.. lines.Select(line => line.ToArray())];
        return Sheet(nodes, [.. nodes.Select(Values)], file, name);
    }

    private static Sheet Sheet(DocumentNode?[][] nodes, object?[][] values, string file, string? name) => new(file, name, values)
    {
        // JSON has decimal points, as text with commas between its values has.
        Separator = ',',
        Addresses = (row, column) =>
        {
            DocumentNode?[] line = nodes.ElementAtOrDefault(row) ?? [];
            DocumentNode? near = line.ElementAtOrDefault(column) ?? line.FirstOrDefault(node => node is not null);
            return near is null ? "its end" : $"line {near.Line}, column {near.Column}";
        },
    };

    private static object?[] Values(DocumentNode?[] row) => [.. row.Select(node => Label.Tidy(Text(node)))];

    // A list of single values in a record is a route. Anything deeper is no cell, and must not pass for an empty one.
    private static string Text(DocumentNode? node) => node?.Kind switch
    {
        DocumentNodeKind.Scalar => node.Text(),
        DocumentNodeKind.List => string.Join(" > ", node.Children.Select(Text)),
        DocumentNodeKind.Map => "{...}",
        _ => "",
    };

    // No record has such keys as "Saw,Weld", so a map of them is a table by itself.
    [GeneratedRegex(".[,;|>→].")]
    private static partial Regex PairKey();

    [GeneratedRegex("""^\s*(\[\s*[\[{]|\{\s*")""")]
    private static partial Regex Opening();

    [GeneratedRegex(@"^\s*\{.*\}[ \t\r]*\n\s*\{")]
    private static partial Regex RecordOnEachLine();

    [GeneratedRegex(@"\}([ \t\r]*\n\s*)\{")]
    private static partial Regex BetweenRecords();
}
