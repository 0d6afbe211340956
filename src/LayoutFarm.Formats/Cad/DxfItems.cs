using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>Turns entities into items, and expands the blocks that they insert.</summary>
/// <param name="file">What messages call the drawing.</param>
/// <param name="tables">What the entities refer to.</param>
internal sealed class DxfItems(string file, DxfTables tables)
{
    // These draw nothing that stands on a floor.
    private static readonly HashSet<string> Annotations =
    [
        "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "TOLERANCE",
        "VIEWPORT", "XLINE", "RAY", "WIPEOUT", "ACAD_TABLE", "OLE2FRAME", "LIGHT", "SHAPE", "IMAGE",
    ];

    // So many of an entity's groups count as one more element, which is about a vertex of a light polyline or a hatch.
    private const int GroupsPerElement = 4;

    // And so many of the points that it is drawn with, of which a curve has far more than the file.
    private const int PointsPerElement = 16;

    private long _elements;

    public List<CadItem> Of(IEnumerable<DxfRecord> entities) =>
        [.. entities.Where(entity => entity.Number(67) == 0).SelectMany(entity => Of(entity, Affine.Identity, "0", depth: 0))];

    private static IEnumerable<CadItem> Texts(DxfRecord entity, Affine world, string layer)
    {
        if (entity.Type == "MTEXT")
        {
            string paragraph =
                string.Concat(entity.Groups.Where(group => group.Code == 3).Select(group => group.Value)) + entity.Text(1);
            string[] lines = DxfText.Lines(paragraph);
            return lines.Prepend(string.Join(' ', lines)).Distinct()
                .Select(line => new CadText(layer, entity.Place, world.Map(entity.At(10), entity.Number(30)), line, Tag: null));
        }

        // Text that is not aligned at its left and foot stands at its second point.
        bool isAligned =
            entity.Text(11) is not null && (entity.Number(72) != 0 || entity.Number(entity.Type == "TEXT" ? 73 : 74) != 0);
        Point at = DxfPaths.Own(entity, world).Map(entity.At(isAligned ? 11 : 10));
        return [new CadText(layer, entity.Place, at, DxfText.Plain(entity.Text(1) ?? ""),
            entity.Type == "TEXT" ? null : entity.Text(2)?.Trim())];
    }

    private IEnumerable<CadItem> Of(DxfRecord entity, Affine world, string inherited, int depth)
    {
        Count(1 + entity.Parts.Count + entity.Groups.Count / GroupsPerElement);
        string layer = DxfText.Plain(entity.Text(8) ?? "") is not ("0" or "") and var own ? own : inherited;
        return entity.Type switch
        {
            _ when entity.Number(60) == 1 => [],
            "INSERT" => Inserted(entity, world, layer, depth),
            "TEXT" or "MTEXT" or "ATTRIB" or "ATTDEF" =>
                Texts(entity, world, layer).Where(text => text is CadText { Text: not "" }),
            "POINT" => [new CadPoint(layer, entity.Place, world.Map(entity.At(10), entity.Number(30)))],
            _ when Annotations.Contains(entity.Type) => [],
            _ => Lines(entity, world, layer),
        };
    }

    private CadItem[] Lines(DxfRecord entity, Affine world, string layer)
    {
        if (new DxfPaths(entity, world, layer).All() is not { } all)
        {
            return [new CadUnread(layer, entity.Place, $"a {entity.Type}")];
        }

        CadPath[] paths = [.. all.Where(path => path.Points.Length > 1)];
        Count(paths.SelectMany(path => path.Lines.Concat(path.Band)).Sum(line => DxfLimits.InRange(line, entity).Length)
            / PointsPerElement);
        return paths;
    }

    private List<CadItem> Inserted(DxfRecord insert, Affine world, string layer, int depth)
    {
        string name = insert.Text(2)?.Trim() ?? "";
        if (!tables.Blocks.TryGetValue(name, out DxfRecord? block) || block.HasFlag(70, 4))
        {
            return [new CadUnread(layer, insert.Place, $"the block \"{DxfText.Plain(name)}\" of another file")];
        }

        DxfLimits.Require(depth + 1, DxfLimits.Nesting, "blocks inside each other", insert.Place);
        int columns = (int)Math.Clamp(insert.Number(70), 1, DxfLimits.Elements);
        int rows = (int)Math.Clamp(insert.Number(71), 1, DxfLimits.Elements);
        Count((long)columns * rows);

        Affine turned = DxfPaths.Own(insert, world).Around(Affine.Turning(insert.At(10), insert.Number(50)));
        CadItem[] attributes = [.. insert.Parts.SelectMany(attribute => Of(attribute, world, layer, depth + 1))];
        List<CadItem> copies = [];
        for (int i = 0; i < columns * rows; i++)
        {
            var step = new Point(i % columns * insert.Number(44), i / columns * insert.Number(45));
            Affine frame = turned.Around(Affine.Identity with { Origin = step })
                .Scaled(insert.Number(41, 1), insert.Number(42, 1), insert.Number(43, 1))
                .From(block.At(10)).Raised(-block.Number(30));

            // An attribute's definition gives its value only where the insertion has none.
            IEnumerable<DxfRecord> entities = block.Parts.Where(entity => entity.Type != "ATTDEF" || attributes is []);
            Count(attributes.Length + block.Parts.Count(entity => entity.Type == "ATTDEF"));
            IEnumerable<CadItem> items = entities.SelectMany(entity => Of(entity, frame, layer, depth + 1));
            items = DxfClip.Of(insert, frame, tables) is { } clip ? items.SelectMany(clip.Apply) : items;
            copies.Add(new CadBlock(layer, insert.Place, tables.KnownName(name), [.. attributes, .. items]));
        }

        return copies;
    }

    private void Count(long elements) =>
        DxfLimits.Require(_elements += elements, DxfLimits.Elements, "entities and vertices, with its blocks expanded", file);
}
