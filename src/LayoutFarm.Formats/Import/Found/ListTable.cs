using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Found;

/// <summary>A table with a heading for each column and an entry in each row. It remembers which columns were read.</summary>
internal sealed class ListTable(IReadOnlyList<Heading> headings, IReadOnlyList<int> rows, string? title)
    : FoundTable(headings[0].Cell, title)
{
    private readonly ILookup<ColumnRole, Heading> _byRole = headings.ToLookup(heading => heading.Role);
    private readonly HashSet<ColumnRole> _read = [];

    public IReadOnlyList<Heading> Headings => headings;

    public IReadOnlyList<int> Rows => rows;

    /// <summary>Whether the headings are at the left, as in a form. <see cref="Rows"/> is then the column of values.</summary>
    public bool IsForm { get; init; }

    /// <summary>Whether its rows are rooms, and those with one name, or below it, make one department.</summary>
    public bool HasRooms { get; init; }

    /// <summary>A column of nothing but areas has no shape to go by, and is a list of departments.</summary>
    public override IReadOnlyList<TableKind> Possible { get; } =
        ListShape.Kinds(headings, rows.Count) is [_, ..] kinds ? kinds : [TableKind.Departments];

    public override IEnumerable<SheetCell> Departments =>
        from row in rows
        where !headings.Any(heading => (heading.IsMeasure || ListShape.IsAmount(heading.Role))
            && At(heading, row) is { IsBlank: false, IsFigure: false })
        from heading in headings
        where heading.Role is ColumnRole.From or ColumnRole.To or ColumnRole.Department
            || (Possible[0] == TableKind.Routes ? heading.Role == ColumnRole.Step && !Has(ColumnRole.Department)
                : ListShape.IsLabel(heading.Role) && !Has(ColumnRole.From))
        where !At(heading, row).IsBlank
        select At(heading, row);

    /// <summary>A table of one row may be named by that row, as in "Facility, 18, 14".</summary>
    public override IEnumerable<string> Captions =>
        rows is [var only] ? base.Captions.Append(At(headings[0], only).Text) : base.Captions;

    public override IEnumerable<SheetCell> Values =>
        headings.Where(heading => ListShape.IsNumeric(heading.Role)).SelectMany(heading => rows.Select(row => At(heading, row)));

    /// <summary>The roles of the columns that name an entry: its id, then its name.</summary>
    public ColumnRole[] Labels => [.. new[] { ColumnRole.Id, ColumnRole.Department, ColumnRole.Name }.Where(Has)];

    protected override string Subject => _byRole[ColumnRole.Department].Select(heading => heading.Cell.Text)
        .FirstOrDefault(text => Vocabulary.KindsIn(text).Any(), base.Subject);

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
            + $"{Keyword.Of(role)} column. Leave one out with --column \"{InFlags(second)}=skip\", or rename it."),
        var found => found.FirstOrDefault(),
    };

    public SheetCell At(Heading heading, int row) => IsForm ? heading.Cell.Sheet[heading.Cell.Row, row] : heading.Cell.InRow(row);

    /// <summary>What <c>--column</c> calls one column of this list, and no other.</summary>
    public string InFlags(Heading heading) =>
        headings.Count(other => Label.Key(other.InFlags) == Label.Key(heading.InFlags)) > 1 ? heading.Cell.InFlags
            : heading.InFlags;

    /// <summary>The columns with values that were not read. The name of a site is not missed.</summary>
    public Heading[] Unread() => [.. headings
        .Where(heading => !_read.Contains(heading.Role) && !(Kind == TableKind.Site && Labels.Contains(heading.Role)))
        .Where(heading => rows.Any(row => !At(heading, row).IsBlank))];
}
