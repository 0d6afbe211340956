using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>A table with a heading for each column and an entry in each row. It remembers which columns were read.</summary>
internal sealed class ListTable(IReadOnlyList<Heading> headings, IReadOnlyList<int> rows, string? title)
    : FoundTable(headings[0].Cell, title)
{
    private readonly ILookup<ColumnRole, Heading> _byRole = headings.SelectMany(WithEnds).ToLookup(heading => heading.Role);
    private readonly HashSet<ColumnRole> _read = [ColumnRole.Pair, ColumnRole.Unit, ColumnRole.Wing];

    public IReadOnlyList<Heading> Headings => headings;

    public IReadOnlyList<int> Rows => rows;

    /// <summary>The rows that a filter leaves out.</summary>
    public IReadOnlyList<int> LeftOut { get; init; } = [];

    /// <summary>Whether the row above its headings belongs to them.</summary>
    public bool HasUpperHeadings { get; set; }

    /// <summary>Whether it shares its rows or columns with a chart.</summary>
    public bool IsCarried { get; set; }

    /// <summary>Whether its rows are rooms, and those with one name, or below it, make one department.</summary>
    public bool HasRooms { get; init; }

    public PositionUse Positions { get; init; }

    public PartKind Parts { get; init; }

    public override IEnumerable<SheetCell> Departments
    {
        get
        {
            Heading[] figures = [.. headings.Where(heading => heading.IsMeasure || Roles.IsAmount(heading.Role))];
            Heading[] names = [.. headings.SelectMany(WithEnds).Where(heading => NamesDepartments(heading.Role))];
            return rows.Where(row => !figures.Any(heading => At(heading, row) is { IsBlank: false, IsFigure: false }))
                .SelectMany(row => names.Select(heading => At(heading, row))).Where(cell => !cell.IsBlank);
        }
    }

    public override IEnumerable<SheetCell> Values =>
        headings.Where(heading => Roles.IsNumeric(heading.Role)).SelectMany(heading => rows.Select(row => At(heading, row)));

    /// <summary>The roles of the columns that name an entry: its id, then its name.</summary>
    public ColumnRole[] Labels => [.. new[] { ColumnRole.Id, ColumnRole.Department, ColumnRole.Name }.Where(Has)];

    /// <summary>The keys of the ids that stand in several rows.</summary>
    public HashSet<string> RepeatedIds => field ??= [.. _byRole[Labels[0]].Take(1)
        .SelectMany(ids => rows.Select(row => Label.Key(At(ids, row).Text))).CountBy(key => key)
        .Where(id => id.Value > 1).Select(id => id.Key)];

    public bool Has(ColumnRole role) => _byRole.Contains(role);

    public IEnumerable<Heading> All(ColumnRole role)
    {
        _read.Add(role);
        return _byRole[role];
    }

    /// <summary>Counts columns as read that say nothing new.</summary>
    public void PassOver(params ColumnRole[] roles) => _read.UnionWith(roles);

    public Heading? Only(ColumnRole role) => All(role).Take(2).ToArray() switch
    {
        [var first, var second] => throw second.Cell.Error($"{first.Quoted} and {second.Quoted} could both be the "
            + $"{Keyword.Of(role)} column. Leave one out with --column \"{second.InFlags}=skip\", or rename it."),
        var found => found.FirstOrDefault(),
    };

    public static SheetCell At(Heading heading, int row) =>
        heading.IsOfPair ? PairText.End(heading.Cell.InRow(row), heading.Role) : heading.Cell.InRow(row);

    /// <summary>The columns with values that were not read. The name of a site is not missed.</summary>
    public Heading[] Unread() => [.. headings
        .Where(heading => !_read.Contains(heading.Role) && !heading.IsRedundant)
        .Where(heading => rows.Any(row => !At(heading, row).IsBlank))];

    private static Heading[] WithEnds(Heading heading) => heading.Role != ColumnRole.Pair ? [heading]
        : [heading with { Role = ColumnRole.From, IsOfPair = true }, heading with { Role = ColumnRole.To, IsOfPair = true }];

    private bool NamesDepartments(ColumnRole role) => role is ColumnRole.From or ColumnRole.To or ColumnRole.Department
        || (Kind == TableKind.Routes ? role == ColumnRole.Step && !Has(ColumnRole.Department)
            : Roles.IsLabel(role) && !Has(ColumnRole.From) && Kind != TableKind.Vehicles);
}
