using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.CadPlans;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Layouts;

/// <summary>
/// Where a drawing has the departments: each as the block that it was exported as, or else as a rectangle around its label.
/// </summary>
internal sealed class DrawnPlaces
{
    // How nearly a ring must have the site's proportions to be taken for it.
    private const double Proportions = 1e-5;

    private readonly CadItem[] _items;
    private readonly CadTransform _transform;
    private readonly ProblemDraft _draft;

    /// <param name="drawing">The drawing.</param>
    /// <param name="site">The site. Its outline in the drawing gives the origin and the scale.</param>
    /// <param name="expected">They hold where the drawing has no such outline.</param>
    /// <param name="draft">The departments.</param>
    public DrawnPlaces(CadDrawing drawing, Site site, CadTransform expected, ProblemDraft draft)
    {
        drawing = DxfNames.IsExport(drawing) ? drawing : drawing.Shown(_ => false);
        drawing = expected.Angle == 0 ? drawing : drawing.Mapped(expected.Squaring);
        _items = [.. drawing.Exploded(DxfNames.IsDepartment)];
        _draft = draft;
        _transform = _items.OfType<CadPath>()
            .Where(path => path.IsClosed && DxfNames.Split(path.Layer) == ("", DxfNames.Site)).Select(path => path.Box)
            .Where(box => Math.Abs(box.Width / site.Width / (box.Height / site.Height) - 1) < Proportions)
            .Select(box => expected with { Origin = new(box.X, box.Y), Scale = box.Width / site.Width })
            .MinBy(found => Math.Abs(Math.Log(found.Scale / expected.Scale))) ?? expected;
    }

    /// <summary>How the layers of each period start, which is with nothing unless the drawing is of a plan.</summary>
    public string[] Periods()
    {
        HashSet<string> used = [.. _items.Select(item => DxfNames.Split(item.Layer).Prefix)];
        string[] periods = [.. Enumerable.Range(1, used.Count).Select(DxfNames.Period).TakeWhile(used.Contains)];
        return periods is [] ? [""] : periods;
    }

    public List<PlacedDepartment> In(string period)
    {
        CadItem[] items = [.. _items.Where(item => DxfNames.Split(item.Layer).Prefix == period)];
        List<PlacedDepartment> placed = [.. items.OfType<CadBlock>().Select(FromBlock)];
        HashSet<string?> inBlocks = [.. placed.Select(one => _draft.Names.Lookup(one.Name))];
        placed.AddRange(FromLabels(items, inBlocks));
        return placed;
    }

    private static bool IsOfDepartments(CadItem item) =>
        DxfNames.Split(item.Layer).Name is DxfNames.Departments or DxfNames.Fixed or DxfNames.Infeasible;

    private PlacedDepartment FromBlock(CadBlock block)
    {
        string id = block.Attribute(DxfNames.IdTag)!;
        string name = _draft.Names.Lookup(id)
            ?? _draft.Names.Ids.FirstOrDefault(known => DxfText.Plain(DxfText.Escape(known)) == id, id);
        CadItem[] outline = [.. block.Leaves.OfType<CadPath>().Where(path => IsOfDepartments(path) || path.Layer == block.Layer)];
        IEnumerable<Door> doors =
            from point in block.Leaves.OfType<CadPoint>()
            from use in Enum.GetValues<DoorUse>()
            where DxfNames.Split(point.Layer).Name == DxfNames.Doors(use)
            let at = _transform.ToSite(point.At)
            select new Door(at.X, at.Y, use);
        DrawnShape[] shapes = LayerShapes.Outermost(new LayerShapes(outline, LayerKind.Today).All);
        return new(name, BoxOf(name, shapes, block), block.Place) { Doors = [.. doors] };
    }

    private IEnumerable<PlacedDepartment> FromLabels(CadItem[] items, HashSet<string?> inBlocks)
    {
        Dictionary<string, string> titles = _draft.Departments.Values.Where(one => one.Name is not null)
            .DistinctBy(one => $"{one.Name} ({one.Id})").ToDictionary(one => $"{one.Name} ({one.Id})", one => one.Id);
        bool hasOwnLayers = items.Any(IsOfDepartments);
        (CadText Text, string? Id)[] labels = [.. items.OfType<CadText>()
            .Where(text => text.Tag is null || !hasOwnLayers)
            .Where(text => DxfNames.Split(text.Layer).Name is not (DxfNames.SiteLabels or DxfNames.Dimensions))
            .Select(text => (Text: text, Id: _draft.Names.Lookup(text.Text) ?? titles.GetValueOrDefault(text.Text)))
            .Where(label => label.Id is not null && !inBlocks.Contains(label.Id))];
        if (labels is [])
        {
            return [];
        }

        CadItem[] lines = [.. items.OfType<CadPath>()
            .Where(path => hasOwnLayers ? IsOfDepartments(path)
                : path.IsClosed || labels.Any(label => label.Text.Layer == path.Layer))];
        IReadOnlyList<DrawnShape> shapes = new LayerShapes(lines, LayerKind.Today).All;

        return labels.Select(label => (Id: label.Id!, Shape: Around(label.Text.At)))
            .Where(found => found.Shape is not null).Distinct()
            .GroupBy(found => found.Shape!, found => found.Id)
            .Select(Labelled);

        // An exported label stands at the middle of its rectangle, which tells them apart even where they overlap.
        DrawnShape? Around(Point label) => shapes.Where(shape => shape.Holds(label))
            .MinBy(shape => hasOwnLayers ? shape.Box.Centre.DistanceTo(label, Distance.Euclidean) : shape.Area);
    }

    private PlacedDepartment Labelled(IGrouping<DrawnShape, string> ids)
    {
        CadItem item = ids.Key.Item;
        return ids.ToArray() is [var first, var second, ..]
            ? throw new InputException(item.Place,
                $"one rectangle has the labels of \"{first}\" and \"{second}\". Move each label with its department.")
            : new(ids.First(), BoxOf(ids.First(), [ids.Key], item), item.Place);
    }

    private Rectangle BoxOf(string name, DrawnShape[] shapes, CadItem item) =>
        shapes is [var only] && Polygons.IsRectangle(only.Ring)
            ? _transform.ToSite(only.Box)
            : throw new InputException(item.Place,
                $"\"{name}\" is not a rectangle along x and y. Turn it only by multiples of 90 degrees.");
}
