using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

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

    public override IReadOnlyList<TableKind> Possible { get; } = ListShape.Kinds(headings, rows.Count);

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

    public Heading? Only(ColumnRole role) => All(role).Take(2).ToArray() switch
    {
        [var first, var second] => throw second.Cell.Error($"{first.Cell.Quoted} and {second.Cell.Quoted} could both be the "
            + $"{Keyword.Of(role)} column. Leave one out with --column \"{second.Cell.Text}=skip\", or rename it."),
        var found => found.FirstOrDefault(),
    };

    public SheetCell At(Heading heading, int row) => IsForm ? heading.Cell.Sheet[heading.Cell.Row, row] : heading.Cell.InRow(row);

    /// <summary>Reports the columns with values that were not read. The names of obstacles and sites are not missed.</summary>
    public void NoteUnread(ReadingNotes notes)
    {
        string[] unread = [.. headings
            .Where(heading => !_read.Contains(heading.Role))
            .Where(heading => !(Kind is TableKind.Obstacles or TableKind.Site && Labels.Contains(heading.Role)))
            .Where(heading => rows.Any(row => !At(heading, row).IsBlank))
            .Select(heading => heading.Cell.Quoted)];
        if (unread is not [])
        {
            notes.Skip(Place, $"the column{(unread.Length > 1 ? "s" : "")} {string.Join(", ", unread)}.");
        }
    }
}
