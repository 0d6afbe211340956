using LayoutFarm.Checks;
using LayoutFarm.Errors;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Import.Drafting;

/// <summary>The problem as far as it has been read, and the cells that its parts came from.</summary>
internal sealed class ProblemDraft(ScanContext context, UnitConverter units)
{
    /// <summary>The unit cost of a flow or product until something prices it. A stated 1 is a price.</summary>
    public const double Unpriced = double.NaN;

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

    /// <summary>The departments that a filter leaves out. The tables may name them, and nothing stands for them.</summary>
    public HashSet<string> LeftOut { get; } = [];

    /// <summary>The groups of departments as they were first spelt, by what all their spellings share.</summary>
    public Dictionary<string, string> Groups { get; } = [];

    public FloorDraft Floor => field ??= new(this);

    public List<Flow> Flows { get; } = [];

    public List<List<Flow>> Periods { get; } = [];

    public List<Product> Products { get; } = [];

    public List<Vehicle> Vehicles { get; } = [];

    public List<Closeness> Closeness { get; } = [];

    public List<Separation> Apart { get; } = [];

    public List<Nearness> Near { get; } = [];

    public IEnumerable<ListRow> RowsOf(ListTable list)
    {
        NumberReader numbers = NumbersOf(list);
        IEnumerable<ListRow> entries = list.Rows.Select(row => new ListRow(list, row, numbers, this));
        bool isOfDepartments = list.Kind is TableKind.Properties or TableKind.Fixed or TableKind.Today;
        return LeftOut.Count > 0 && isOfDepartments
            ? entries.Where(entry => !LeftOut.Contains(Names.Lookup(entry.Id.Text) ?? ""))
            : entries;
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

        ColumnRole column = list.Has(value) || !list.Has(ColumnRole.Amount) ? value : ColumnRole.Amount;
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
