using LayoutFarm.Checks;
using LayoutFarm.Errors;
using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Drafting;

/// <summary>The problem as far as it has been read, and the cells that its parts came from.</summary>
internal sealed class ProblemDraft(ScanContext context, UnitConverter units)
{
    private readonly Dictionary<string, string> _places = [];

    public ImportOptions Options => context.Options;

    public ReadingNotes Notes => context.Notes;

    public UnitConverter Units => units;

    public DepartmentNames Names { get; } = new(context.Roster, context.Notes);

    public OrderedDictionary<string, Department> Departments { get; } = [];

    /// <summary>The departments that only the flows name, with a size that stands in for theirs.</summary>
    public HashSet<string> Unsized { get; } = [];

    /// <summary>How many there are of a kind of machine, where a table says.</summary>
    public Dictionary<string, int> Counts { get; } = [];

    /// <summary>The kinds of machine whose area is that of all of them together.</summary>
    public HashSet<string> AreasInTotal { get; } = [];

    /// <summary>
    /// The departments that stand for each kind with a count other than 1. The tables may go on naming the kind.
    /// </summary>
    public Dictionary<string, string[]> Copies { get; } = [];

    /// <summary>The site, if it comes from a CAD plan, and where it lies there.</summary>
    public (Site Site, PlanFrame Frame, PlanTransform Transform)? Plan { get; private set; }

    public List<Rectangle> Obstacles { get; } = [];

    public List<Rectangle> Aisles { get; } = [];

    public List<Rectangle> Columns { get; } = [];

    /// <summary>Of obstacles, aisles and columns.</summary>
    public Dictionary<Rectangle, string> PartNames { get; } = [];

    public List<Placement> Current { get; } = [];

    public List<Flow> Flows { get; } = [];

    public List<List<Flow>> Periods { get; } = [];

    public List<Product> Products { get; } = [];

    public List<Closeness> Closeness { get; } = [];

    public List<Separation> Apart { get; } = [];

    public IEnumerable<ListRow> RowsOf(ListTable list)
    {
        NumberReader numbers = NumbersOf(list);
        return list.Rows.Select(row => new ListRow(list, row, numbers, this));
    }

    /// <summary>For a table about pairs of departments: each pair that has a value, with the cell that holds it.</summary>
    public IEnumerable<(string From, string To, SheetCell Value)> PairsOf(
        FoundTable table, ColumnRole value, DepartmentNames? names = null)
    {
        names ??= Names;
        if (table is not ListTable list)
        {
            return new ChartPairs((ChartTable)table, names, this).All();
        }

        ColumnRole column = list.Has(value) ? value : ColumnRole.Amount;
        return RowsOf(list).Select(row => (names.Find(row[ColumnRole.From]), names.Find(row[ColumnRole.To]), row[column]));
    }

    public NumberReader NumbersOf(FoundTable table) => new(table.Values, Options.Decimal, Notes);

    public void Add(Department department, string place)
    {
        if (ValueCheck.AtMost(Limits.Departments, "", Departments.Count + 1) is { } fault)
        {
            throw new InputException(place, $"too many departments: {fault.Cause}");
        }

        Names.Add(department.Id, department.Name, place);
        Departments.Add(department.Id, department with { MaxDoors = Options.MaxDoors ?? department.MaxDoors });
    }

    /// <summary>The departments that an id stands for: itself, or the machines of its kind.</summary>
    public string[] Each(string id) => Copies.GetValueOrDefault(id, [id]);

    public void Change(string id, Func<Department, Department> change)
    {
        foreach (string copy in Each(id))
        {
            Departments[copy] = change(Departments[copy]);
        }
    }

    /// <summary>Takes the site from a plan, and moves the places that were read before if they are in its coordinates.</summary>
    public void SetPlan(Site site, PlanFrame frame, PlanTransform transform)
    {
        Plan = (site, frame, transform);
        foreach (Department department in Departments.Values.Where(one => one.Fixed is not null).ToArray())
        {
            Departments[department.Id] = department with { Fixed = OnSite(department.Fixed!.Value) };
        }

        for (int i = 0; i < Current.Count; i++)
        {
            Current[i] = new(Current[i].Id, OnSite(Current[i].Box));
        }
    }

    /// <summary>A rectangle from a table, whose coordinates are the site's unless they make sense only as the plan's.</summary>
    public Rectangle OnSite(Rectangle box)
    {
        if (Plan is not var (site, _, transform) || box.Overlap(site.Bounds) is not null
            || transform.Shifted(box).Overlap(site.Bounds) is null)
        {
            return box;
        }

        Notes.Assume("X and Y", "places that would miss the site are in the CAD plan's coordinates.");
        return transform.Shifted(box);
    }

    /// <summary>Enters an obstacle, an aisle or a column.</summary>
    public void AddPart(LayerKind kind, Rectangle box, string? name, string place)
    {
        List<Rectangle> parts = kind switch { LayerKind.Aisles => Aisles, LayerKind.Columns => Columns, _ => Obstacles };
        Trace($"site.{Keyword.Of(kind)}[{parts.Count}]", place);
        parts.Add(box);
        if (name is not null)
        {
            PartNames.TryAdd(box, name);
        }
    }

    /// <summary>Fixes a department, or the next machine of its kind. One that no list has is added.</summary>
    public void Fix(string name, Func<Shape?, Rectangle> place, string source)
    {
        string? kind = Names.Lookup(name);
        string? id = kind is null ? null
            : Each(kind)
                .FirstOrDefault(copy => Departments[copy].Fixed is not { } taken || taken == place(Departments[copy].Shape))
            ?? throw new InputException(source, $"\"{name}\" is fixed twice.");
        Rectangle box = place(id is null ? null : Departments[id].Shape);
        Department sized = Department.Rigid(id ?? name, box.Width, box.Height) with { Fixed = box };
        if (id is null)
        {
            Notes.Assume(source, $"\"{name}\" is one more department, since no list of departments has it.");
            Add(sized, source);
        }
        else
        {
            Departments[id] = Unsized.Remove(id) ? sized : Departments[id] with { Fixed = box };
            Trace($"departments[{Departments.IndexOf(id)}].fixed", source);
        }
    }

    /// <summary>Enters where a department stands today, or the next machine of its kind. Returns its id, if it stays.</summary>
    public string? AddToday(string name, Func<Shape?, Rectangle> place, string source)
    {
        string[] ids = Names.Lookup(name) is { } kind ? Each(kind) : [];
        string? id = ids.Length > 1 ? ids.FirstOrDefault(copy => !Current.Exists(placed => placed.Id == copy), ids[^1])
            : ids.FirstOrDefault();
        if (id is null)
        {
            Notes.Assume(source, $"\"{name}\" is to be removed, since no list of departments has it.");
        }

        Trace($"current[{Current.Count}]", source);
        Current.Add(new Placement(id ?? name, place(id is null ? null : Departments[id].Shape)));
        return id;
    }

    /// <summary>Records where the part with this path in a problem file was read.</summary>
    public void Trace(string path, string place) => _places[path] = place;

    /// <summary>The fault, placed at the cell that caused it, or else at <paramref name="otherwise"/>.</summary>
    public InputException Blame(ProblemFault fault, string otherwise)
    {
        foreach ((int i, string id) in Departments.Keys.Index())
        {
            Trace($"departments[{i}]", Names.PlaceOf(id));
        }

        string? place = _places.Where(entry => $"{fault.Path}.".StartsWith($"{entry.Key}.", StringComparison.Ordinal))
            .DefaultIfEmpty().MaxBy(entry => entry.Key?.Length).Value;
        string key = fault.Path[(fault.Path.LastIndexOf('.') + 1)..];
        bool needsSubject = fault.Cause.StartsWith("must", StringComparison.Ordinal);
        return new InputException(place ?? otherwise, needsSubject ? $"{key} {fault.Cause}" : fault.Cause);
    }
}
