using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Drafting;

/// <summary>What stands on the floor, as far as tables and plans have said.</summary>
internal sealed class FloorDraft(ProblemDraft draft)
{
    // Whether a table has given a place that fits only the plan's coordinates, and one that fits the site's as well.
    private bool _hasShifted;
    private bool _hasDoubtful;

    /// <summary>The site, if it comes from a CAD plan, and where it lies there.</summary>
    public (Site Site, CadFrame Frame, CadTransform Transform)? Cad { get; private set; }

    public List<Rectangle> Obstacles { get; } = [];

    public List<Rectangle> Aisles { get; } = [];

    public List<Rectangle> Columns { get; } = [];

    /// <summary>Of obstacles, aisles and columns.</summary>
    public Dictionary<Rectangle, string> PartNames { get; } = [];

    public List<Placement> Current { get; } = [];

    /// <summary>Of the departments that are no rectangles today.</summary>
    public Dictionary<string, Point[]> Outlines { get; } = [];

    private OrderedDictionary<string, Department> Departments => draft.Departments;

    /// <summary>Takes the site from a plan, and moves the places that were read before if they are in its coordinates.</summary>
    public void SetCad(Site site, CadFrame frame, CadTransform transform)
    {
        Cad = (site, frame, transform);
        foreach (Department department in Departments.Values.Where(one => one.Fixed is not null).ToArray())
        {
            Rectangle place = OnSite(department.Fixed!.Value, draft.Names.PlaceOf(department.Id));
            Departments[department.Id] = department with { Fixed = place };
        }

        for (int i = 0; i < Current.Count; i++)
        {
            Current[i] = new(Current[i].Id, OnSite(Current[i].Box, draft.Names.PlaceOf(Current[i].Id)));
        }
    }

    /// <summary>A rectangle from a table, whose coordinates are the site's unless they make sense only as the plan's.</summary>
    public Rectangle OnSite(Rectangle box, string source)
    {
        if (Cad is not var (site, _, transform) || transform.Angle != 0 || transform.Shifted(box).Overlap(site.Bounds) is null)
        {
            return box;
        }

        bool fitsAsItIs = box.Overlap(site.Bounds) is not null;
        _hasDoubtful |= fitsAsItIs;
        _hasShifted |= !fitsAsItIs;
        if (_hasDoubtful && _hasShifted)
        {
            throw new InputException(source, "some places miss the site, unless all are in the CAD plan's coordinates. "
                + $"Measure them from the site's lower left corner, which is at {transform.Origin.InWords} in the plan.");
        }

        if (!fitsAsItIs)
        {
            draft.Notes.Assume("X and Y", "places that would miss the site are in the CAD plan's coordinates.");
        }

        return fitsAsItIs ? box : transform.Shifted(box);
    }

    /// <summary>Enters an obstacle, an aisle or a column.</summary>
    public void AddPart(LayerKind kind, Rectangle box, string? name, string place)
    {
        List<Rectangle> parts = kind switch { LayerKind.Aisles => Aisles, LayerKind.Columns => Columns, _ => Obstacles };
        draft.Trace($"site.{Keyword.Of(kind)}[{parts.Count}]", place);
        parts.Add(box);
        if (name is not null)
        {
            PartNames.TryAdd(box, name);
        }
    }

    /// <summary>Fixes a department, or the next machine of its kind. One that no list has is added. Returns its id.</summary>
    public string Fix(string name, Func<Shape?, Rectangle> place, string source)
    {
        if (draft.Names.Lookup(name) is not { } kind)
        {
            draft.Notes.Assume(source, $"\"{name}\" is one more department, since no list of departments has it.");
            draft.Add(FixedAt(name, place(null)), source);
            return name;
        }

        if (draft.LeftOut.Contains(kind))
        {
            throw new InputException(source,
                $"\"{name}\" is fixed here, but its row among the departments is left out. Keep that row too.");
        }

        Department department = draft.Each(kind).Select(id => Departments[id])
            .FirstOrDefault(one => one.Fixed is null || one.Fixed == place(one.Shape))
            ?? throw new InputException(source, $"\"{name}\" is fixed twice.");
        Rectangle box = place(department.Shape);
        bool takesSize = draft.Unsized.Remove(department.Id);
        Departments[department.Id] = takesSize ? FixedAt(department.Id, box) : department with { Fixed = box };
        draft.Trace($"departments[{Departments.IndexOf(department.Id)}].fixed", source);
        return department.Id;
    }

    /// <summary>Enters where a department stands today, or the next machine of its kind. Returns its id, if it stays.</summary>
    public string? AddToday(string name, Func<Shape?, Rectangle> place, string source)
    {
        string[] ids = draft.Names.Lookup(name) is { } kind ? draft.Each(kind) : [];
        string? id = ids.FirstOrDefault(copy => !Current.Exists(placed => placed.Id == copy)) ?? ids.LastOrDefault();
        if (id is null)
        {
            draft.Notes.Assume(source, $"\"{name}\" is to be removed, since no list of departments has it.");
        }

        draft.Trace($"current[{Current.Count}]", source);
        Current.Add(new Placement(id ?? name, place(id is null ? null : Departments[id].Shape)));
        return id;
    }

    private static Department FixedAt(string id, Rectangle box) =>
        Department.Rigid(id, box.Width, box.Height) with { Fixed = box };
}
