using LayoutFarm.Checks;
using LayoutFarm.Errors;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Recognition;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>The problem as far as it has been read, and the cells that its parts came from.</summary>
internal sealed class ProblemDraft(ImportOptions options, ReadingNotes notes, UnitConverter units)
{
    private readonly Dictionary<string, string> _places = [];

    public ImportOptions Options => options;

    public ReadingNotes Notes => notes;

    public UnitConverter Units => units;

    public DepartmentNames Names { get; } = new();

    public OrderedDictionary<string, Department> Departments { get; } = [];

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

    public IEnumerable<ListRow> RowsOf(ListTable list)
    {
        NumberReader numbers = NumbersOf(list);
        return list.Rows.Select(row => new ListRow(list, row, numbers, this));
    }

    /// <summary>For a table about pairs of departments: each pair that has a value, with the cell that holds it.</summary>
    public IEnumerable<(string From, string To, SheetCell Value)> PairsOf(FoundTable table, ColumnRole value)
    {
        if (table is not ListTable list)
        {
            return ((ChartTable)table).Pairs(Names, Notes);
        }

        ColumnRole column = list.Has(value) ? value : ColumnRole.Amount;
        return RowsOf(list).Select(row => (Names.Find(row[ColumnRole.From]), Names.Find(row[ColumnRole.To]), row[column]));
    }

    public NumberReader NumbersOf(FoundTable table) => new(table.Values, options.Decimal, notes);

    public void Add(Department department, SheetCell id)
    {
        if (ValueCheck.AtMost(Limits.Departments, "", Departments.Count + 1) is { } fault)
        {
            throw id.Error($"too many departments: {fault.Cause}");
        }

        Names.Add(id, department.Name);
        Trace($"departments[{Departments.Count}]", id.Place);
        Departments.Add(department.Id, department);
    }

    /// <summary>Records where the part with this path in a problem file was read.</summary>
    public void Trace(string path, string place) => _places[path] = place;

    /// <summary>The fault, placed at the cell that caused it, or else at <paramref name="otherwise"/>.</summary>
    public InputException Blame(ProblemFault fault, string otherwise)
    {
        string? place = _places.Where(entry => $"{fault.Path}.".StartsWith($"{entry.Key}.", StringComparison.Ordinal))
            .DefaultIfEmpty().MaxBy(entry => entry.Key?.Length).Value;
        string key = fault.Path[(fault.Path.LastIndexOf('.') + 1)..];
        bool needsSubject = fault.Cause.StartsWith("must", StringComparison.Ordinal);
        return new InputException(place ?? otherwise, needsSubject ? $"{key} {fault.Cause}" : fault.Cause);
    }
}
