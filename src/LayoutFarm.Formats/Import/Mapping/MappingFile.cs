using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Mapping;

/// <summary>Reads a mapping file, as <c>--map</c> names it.</summary>
internal static class MappingFile
{
    public const int Version = 1;

    /// <summary>Stands in place of a kind, a role or a use that is in question.</summary>
    public const string Open = "ask";

    public static ImportMapping Parse(string name, byte[] bytes)
    {
        DocumentNode root = Document.Parse(name, bytes);
        root.TopLevel("a mapping", Version, [.. MappingSettings.Keys, "encoding", "layers", "tables"]);
        var layers = Entries(root, "layers", (layer, kind) => (Name: layer, Kind: Word<LayerKind>(kind, "a kind of layer")));
        return new(MappingSettings.Read(root) with { Layers = layers.ToDictionary(layer => layer.Name, layer => layer.Kind) },
            [.. root.Optional("tables")?.Items().Select(Table) ?? []])
        {
            CodePage = root.Optional("encoding") is { } encoding ? FlagText.CodePage(encoding.Text(), encoding.Place) : null,
        };
    }

    private static TableMapping Table(DocumentNode node)
    {
        node.Only("a table", "file", "sheet", "range", "starts", "title", "kind", "form", "headings", "labels", "side", "rooms",
            "positions", "parts", "columns", "rows");
        TableKind? kind = Answer<TableKind>(node.Required("kind"), "a kind of table");
        TableForm form = Word<TableForm>(node.Optional("form"), "a form of table");
        bool isChart = form == TableForm.Chart;
        string[] foreign = isChart ? ["headings", "rooms", "positions", "parts"] : ["labels", "side"];
        if (foreign.Select(node.Optional).FirstOrDefault(value => value is not null) is { } idle)
        {
            throw idle.Error(isChart ? "this key is for lists." : "this key is for charts. Add form: chart, or take it out.");
        }

        if (isChart && kind is { } given and not TableKind.Skip && !Roles.IsOfPairs(given))
        {
            throw node.Required("kind").Error($"a table of {Keyword.Of(given)} is a list, and cannot be a chart.");
        }

        ColumnRole[]? roles = isChart ? [] : kind is null or TableKind.Skip ? null : Roles.Of(kind.Value);
        return new(node.Optional("file")?.Text(), node.Optional("sheet")?.Text(), kind)
        {
            Range = node.Optional("range") is { } range
                ? CellRange.Parse(range.Text()) ?? throw range.Expected("a range such as A1:D20, A1:D or A1")
                : null,
            Starts = Texts(node.Optional("starts")),
            Title = node.Optional("title")?.Text(),
            Form = form,
            Headings = (int?)node.Optional("headings")?.Whole(0, 2) ?? 1,
            Labels = Word<ChartLabels>(node.Optional("labels"), "a place for labels"),
            Side = Word<FlowEnd>(node.Optional("side"), "an end of a flow"),
            Rooms = node.Optional("rooms") is { } rooms && MappingSettings.Truth(rooms.Text(), rooms.Place),
            Positions = Word<PositionUse>(node.Optional("positions"), "a use of positions"),
            Parts = Word<PartKind>(node.Optional("parts"), "a part of the building"),
            Columns = Entries(node, "columns", (key, value) => Column(key, value, roles)),
            Rows = Entries(node, "rows", (key, value) => new RowMapping(key, Answer<RowUse>(value, "a use of a row"))),
            Source = node.Place,
        };
    }

    private static ColumnMapping Column(string key, DocumentNode node, ColumnRole[]? roles)
    {
        DocumentNode? said = node.IsMap ? node.Only("a column", "role", "unit", "only").Optional("role") : node;
        ColumnRole? role = said is null ? ColumnRole.Skip : Answer<ColumnRole>(said, "a role");
        if (role is { } given and not ColumnRole.Skip && roles is not null && !roles.Contains(given))
        {
            throw node.Error($"this table has no use for {Keyword.Of(given)}. "
                + $"Choose from: {string.Join(", ", roles.Prepend(ColumnRole.Skip).Select(Keyword.Of))}.");
        }

        DocumentNode? unit = node.IsMap ? node.Optional("unit") : null;
        DocumentNode? only = node.IsMap ? node.Optional("only") : null;
        return only is not null && roles is [] ? throw only.Error("only the rows of a list can be filtered.") : new(key, role)
        {
            Unit = unit is null ? null : FlagText.Unit(unit.Text(), unit.Place),
            Only = Texts(only),
        };
    }

    private static T[] Entries<T>(DocumentNode parent, string name, Func<string, DocumentNode, T> read)
    {
        HashSet<string> seen = [];
        return [.. (parent.Optional(name)?.Entries() ?? []).Select(entry => seen.Add(entry.Key.Text())
            ? read(entry.Key.Text(), entry.Value)
            : throw entry.Key.Error($"\"{entry.Key.Text()}\" is given twice."))];
    }

    private static string[] Texts(DocumentNode? node) =>
        node is null ? [] : node.IsList ? [.. node.Items().Select(item => item.Text())] : [node.Text()];

    private static T? Answer<T>(DocumentNode node, string what)
        where T : struct, Enum => node.Text().Equals(Open, StringComparison.OrdinalIgnoreCase) ? null : Word<T>(node, what);

    private static T Word<T>(DocumentNode? node, string what)
        where T : struct, Enum => node is null ? default : Keyword.Parse<T>(node.Text(), what, node.Place);
}
