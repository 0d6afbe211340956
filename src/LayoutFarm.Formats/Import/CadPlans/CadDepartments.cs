using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Buildings;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>Enters the departments that a plan shows, as fixed or as standing there today.</summary>
internal sealed class CadDepartments(CadSite site, ShapeLabels labels, FloorQuestions questions, ProblemDraft draft)
{
    // A shape with slanted or curved sides that fills this share of the box around it, as a circle does, counts as that box.
    private const double NearlyBox = 0.75;

    /// <summary>The ids of the fixed ones.</summary>
    public List<string> Fixed { get; } = [];

    public void Add(LayerKind kind, DrawnShape shape)
    {
        string name = NameOf(shape);
        if (kind == LayerKind.Fixed)
        {
            // A dock is often drawn right through its wall.
            Rectangle place = Regions.Area(Boxed(shape).Corners).CutTo(site.Floor.Area) is { IsEmpty: false } inside
                ? inside.Box()
                : shape.Box;
            Fixed.Add(draft.Floor.Fix(name, _ => site.Transform.ToSite(place), shape.Item.Place));
            return;
        }

        Rectangle? core = IsIrregular(shape, name) ? LargestRectangle(shape) : null;
        draft.Floor.AddToday(name, _ => site.Transform.ToSite(core ?? Boxed(shape)), shape.Item.Place);
        if (core is not null)
        {
            draft.Floor.Outlines[draft.Floor.Current[^1].Id] = [.. shape.Ring.Select(site.Transform.ToSite).Distinct()];
            draft.Notes.Assume(shape.Item.Place, $"\"{name}\" is no rectangle today, and a new layout makes it one.");
        }
    }

    private bool IsKnown(string text) => draft.Names.Lookup(text) is not null;

    private string NameOf(DrawnShape shape)
    {
        string[] own = [.. labels.Own(shape), .. ShapeLabels.BlockNames(shape)];
        if ((own.FirstOrDefault(IsKnown) ?? labels.Own(shape).FirstOrDefault()) is { } name)
        {
            return name;
        }

        string what = $"the shape at {questions.Where(shape.Box.Centre)} on the layer \"{shape.Item.Layer}\"";
        CadText[] near = [.. labels.Beside(shape).Where(text => IsKnown(text.Text) || text.Text.Any(char.IsLetter))];
        CadText? beside = near.FirstOrDefault(text => IsKnown(text.Text))
            ?? near.FirstOrDefault(text => text.Layer == shape.Item.Layer || own is []);
        if (beside is not null)
        {
            draft.Notes.Assume(beside.Place, $"\"{beside.Text}\" is the name of {what}, beside it.");
        }

        return beside?.Text ?? own.FirstOrDefault() ?? throw new InputException(shape.Item.Place,
            $"{what} has no name. Write its department's name in it, or add --layer \"{shape.Item.Layer}=obstacles\".");
    }

    // A machine takes the rectangle around it, whatever its outline.
    private bool IsIrregular(DrawnShape shape, string name) => !Polygons.IsRectangle(shape.Ring) && shape.Item is not CadBlock
        && (Polygons.Slant(shape.Ring) is null || shape.Area < NearlyBox * shape.Box.Area)
        && (draft.Names.Lookup(name) is not { } id || draft.Each(id).All(copy => draft.Departments[copy].Shape is null));

    private Rectangle? LargestRectangle(DrawnShape shape)
    {
        Region around = Regions.Union(site.Steps.Cover([shape.Box.Corners, shape.Ring]).Select(box => Regions.Area(box.Corners)));
        Point[][] inside = [.. Regions.Area(shape.Box.Corners).Without(around).Pieces().SelectMany(Regions.Rings)];
        return site.Steps.Cover(inside, overlapping: true).Cast<Rectangle?>().MaxBy(box => box!.Value.Area);
    }

    private Rectangle Boxed(DrawnShape shape)
    {
        if (!Polygons.IsRectangle(shape.Ring))
        {
            draft.Notes.Assume($"layer \"{shape.Item.Layer}\"", "a shape that is no rectangle takes the rectangle around it.");
        }

        return shape.Box;
    }
}
