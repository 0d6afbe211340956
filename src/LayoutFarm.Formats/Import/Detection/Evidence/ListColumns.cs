using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>The columns of a list, with or without headings, while what they hold may still change their roles.</summary>
internal sealed class ListColumns
{
    // The rows that show what sort of thing a column holds. More are surer, and slow the search for headings.
    public const int SampledRows = 20;

    private readonly List<Heading> _headings;

    /// <param name="headings">They stand in one row, from left to right.</param>
    /// <param name="rows">The rows of data.</param>
    /// <param name="context">The pass that reads them.</param>
    /// <param name="takesUnheaded">Whether the values under no heading are the list's too.</param>
    public ListColumns(IReadOnlyList<Heading> headings, IReadOnlyList<int> rows, ScanContext context, bool takesUnheaded = true)
    {
        SheetCell first = headings[0].Cell;
        IEnumerable<Heading> unheaded = rows.Take(takesUnheaded ? 2 : 0).SelectMany(first.Sheet.Filled)
            .Select(cell => cell.Column).Except(headings.Select(heading => heading.Cell.Column))
            .Select(column => Heading.Of(first.InColumn(column), context.Options));
        _headings = [.. headings.Concat(unheaded).OrderBy(heading => heading.Cell.Column)];
        Rows = rows;
        Context = context;
    }

    public ScanContext Context { get; }

    public IReadOnlyList<int> Rows { get; set; }

    public IReadOnlyList<Heading> All => _headings;

    /// <summary>Those that have a heading or a role.</summary>
    public Heading[] Headings =>
        [.. _headings.Where(heading => !heading.Cell.IsEmpty || heading.Role != ColumnRole.Skip || heading.IsStated)];

    public TableKind[] Kinds => ListShape.Kinds(Headings);

    /// <summary>Those that nothing is known of.</summary>
    public Heading[] Spare => [.. _headings.Where(heading => heading is { Role: ColumnRole.Skip, IsStated: false })];

    public Heading[] Labels => [.. _headings.Where(heading => Roles.IsLabel(heading.Role))];

    /// <summary>The rows that <c>--only</c> keeps.</summary>
    public static IEnumerable<int> Passing(IEnumerable<Heading> headings, IEnumerable<int> rows, ImportOptions options) =>
        headings.Select(heading => (heading.Cell, Only: options.ValuesOf(heading.Cell))).Where(filter => filter.Only is not [])
            .Aggregate(rows, (kept, filter) => kept.Where(row => TableArea.Passes(filter.Cell.InRow(row), filter.Only)));

    /// <summary>Whether no two rows have the same texts in the columns of these cells.</summary>
    public static bool AreUnique(IReadOnlyList<int> rows, params SheetCell[] columns) =>
        rows.DistinctBy(row => string.Join('\n', columns.Select(column => column.InRow(row).Text))).Count() == rows.Count;

    public Heading[] With(params ColumnRole[] roles) => [.. _headings.Where(heading => roles.Contains(heading.Role))];

    public bool Has(ColumnRole role) => _headings.Exists(heading => heading.Role == role);

    public IEnumerable<SheetCell> Cells(Heading heading) => Rows.Select(heading.Cell.InRow);

    public IEnumerable<SheetCell> Filled(Heading heading) => Cells(heading).Where(cell => !cell.IsBlank);

    /// <summary>Whether the column has values, and its first ones all pass the test.</summary>
    public bool Holds(Heading heading, Func<SheetCell, bool> test) =>
        Filled(heading).Take(SampledRows).ToArray() is [_, ..] sample && sample.All(test);

    public bool HoldsNumbers(Heading heading) => Holds(heading, cell => cell.IsFigure);

    /// <summary>Whether its values are known names: most of them, or all where they are numbers, which match by chance.</summary>
    public bool HoldsNames(Heading heading, Func<SheetCell, bool> isKnown)
    {
        SheetCell[] sample = [.. Filled(heading).Take(SampledRows)];
        int known = sample.Count(isKnown);
        return HoldsNumbers(heading) ? known == sample.Length : known > 0 && 2 * known >= sample.Length;
    }

    public bool IsUnique(Heading heading) =>
        Cells(heading).Where(cell => !cell.IsEmpty).DistinctBy(cell => cell.Text).Count() == Rows.Count;

    public double? Number(Heading heading, int row) => Figures.In(heading.Cell.InRow(row), Context.Options);

    public void Assign(Heading heading, ColumnRole role) => Replace(heading with { Role = role });

    public void Assign(Heading heading, ColumnRole role, string because)
    {
        Assign(heading, role);
        Context.Notes.Assume(heading.Cell.Place, because);
    }

    /// <summary>Leaves out a column that says nothing new.</summary>
    public void Drop(Heading heading) => Replace(heading with { Role = ColumnRole.Skip, IsRedundant = true });

    private void Replace(Heading heading) =>
        _headings[_headings.FindIndex(other => other.Cell.Column == heading.Cell.Column)] = heading;
}
