using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>Finds the rows of a list that sum others, whatever they are called: a grand total, or one for each group.</summary>
internal sealed class ListTotals
{
    private readonly ListColumns _columns;
    private readonly Heading[] _additive;
    private readonly Heading? _count;

    private ListTotals(ListColumns columns)
    {
        _columns = columns;
        _count = columns.All.FirstOrDefault(heading => heading.Counts);
        _additive = [.. columns.All.Where(heading =>
            heading.IsArea || heading.Counts || ListShape.IsSide(heading.Role) || ListShape.IsAmount(heading.Role))];
        _additive = _additive is [] && columns.Has(ColumnRole.From) ? [.. columns.Spare.Where(columns.HoldsNumbers)] : _additive;
    }

    private ScanContext Context => _columns.Context;

    /// <summary>Takes them out of the list, with a note. So it does with the rows that the user leaves out.</summary>
    public static void Remove(ListColumns columns)
    {
        var totals = new ListTotals(columns);
        ScanContext context = columns.Context;
        SheetCell[] unwanted = [.. columns.Rows.Where(_ => context.Options.Rows.Count > 0).Select(totals.LabelOf)
            .Where(label => context.Options.UseOf(label) == RowUse.Skip)];
        context.Notes.Skip(unwanted, "as you asked.");

        int[] rows = [.. columns.Rows.Except(unwanted.Select(label => label.Row))];
        HashSet<int> found =
            [.. rows.Where((row, i) => Totals.SaysSo(totals.FirstText(row), context, () => totals.Denies(rows, i)))];
        found.UnionWith(totals.ByFigures(rows, found) ?? totals.ByFigures([.. rows.Reverse()], found) ?? []);
        Totals.Note(rows.Where(found.Contains).Select(totals.LabelOf), "row", context.Notes);
        columns.Rows = [.. rows.Where(row => !found.Contains(row))];
    }

    private SheetCell FirstText(int row) => _columns.All[0].Cell.Sheet.Filled(row).FirstOrDefault(cell => !cell.IsNumber);

    private SheetCell LabelOf(int row) => FirstText(row) is { IsEmpty: false } text ? text : _columns.All[0].Cell.InRow(row);

    // A total is no less than the row beside it. Between two departments, it is a flow.
    private bool Denies(int[] rows, int i) =>
        Ends(rows[i]) is [var from, var to] ? !from.IsBlank && !to.IsBlank && from.Text != to.Text
        : rows.Length > 1 && _additive.Any(heading =>
            _columns.Number(heading, rows[i]) < _columns.Number(heading, rows[i == 0 ? 1 : i - 1]));

    private SheetCell[] Ends(int row) => [.. _columns.With(ColumnRole.From, ColumnRole.To).Select(end => end.Cell.InRow(row))];

    private bool MayBeTotal(int row)
    {
        if (Ends(row) is [var from, var to])
        {
            return Context.Options.UseOf(from) != RowUse.Keep && (to.IsBlank
                || (Context.Roster.HasList ? !Context.Roster.IsListed(from) && !Context.Roster.IsListed(to)
                    : from.Text == to.Text));
        }

        if (_columns.Kinds is [TableKind.Routes])
        {
            return _columns.With(ColumnRole.Route, ColumnRole.Step, ColumnRole.Department)
                .All(step => step.Cell.InRow(row).IsBlank);
        }

        SheetCell[] labels = [.. _columns.Labels.Select(label => label.Cell.InRow(row))];
        return labels is not [] && _columns.Kinds is [TableKind.Departments or TableKind.Properties, ..]
            && !Context.Roster.ChartSizes.Contains(_columns.Rows.Count)
            && _columns.With(ColumnRole.X).All(x => x.Cell.InRow(row).IsBlank)
            && (labels.Length > 1 && labels.Any(label => label.IsEmpty) && labels[^1].IsEmpty && !labels[0].IsNumber
                || labels.All(label => label.IsEmpty || (!label.IsNumber && Totals.MayBe(label, Context))));
    }

    /// <summary>
    /// The totals that follow their rows. Chance makes one row the sum of some, so the last row must be a total too.
    /// </summary>
    private List<int>? ByFigures(int[] rows, HashSet<int> worded)
    {
        if (_additive is [] || rows.Length < 3)
        {
            return null;
        }

        var plain = new Sums(this);
        foreach (int row in rows[..^1].Where(row => !worded.Contains(row)))
        {
            plain.Add(row);
        }

        if (plain.Rows > 1 && plain.Matches(rows[^1]) && (worded.Contains(rows[^1]) || MayBeTotal(rows[^1])))
        {
            return [rows[^1]];
        }

        var all = new Sums(this);
        var group = new Sums(this);
        List<int> found = [];
        int largest = 0;
        foreach (int row in rows)
        {
            if (worded.Contains(row) || ((group.Matches(row) || all.Matches(row)) && MayBeTotal(row)))
            {
                found.Add(row);
                largest = Math.Max(largest, group.Rows);
                group = new(this);
                continue;
            }

            all.Add(row);
            group.Add(row);
        }

        bool endsInTotal = group.Rows == 0 && (!worded.Contains(rows[^1]) || all.Matches(rows[^1]));
        return endsInTotal && largest > 1 ? found : null;
    }

    /// <summary>The sums of some rows, plain and with each row taken as often as its count says.</summary>
    private sealed class Sums(ListTotals list)
    {
        private readonly double[] _plain = new double[list._additive.Length];
        private readonly double[] _weighted = new double[list._additive.Length];

        public int Rows { get; private set; }

        public void Add(int row)
        {
            double count = list._count is { } heading ? list._columns.Number(heading, row) ?? 1 : 1;
            for (int i = 0; i < _plain.Length; i++)
            {
                double figure = list._columns.Number(list._additive[i], row) ?? 0;
                _plain[i] += figure;
                _weighted[i] += count * figure;
            }

            Rows++;
        }

        public bool Matches(int row)
        {
            double?[] figures = [.. list._additive.Select(heading => list._columns.Number(heading, row))];
            bool rounded = Rows >= Totals.ManyAddends;
            return figures.Any(figure => figure > 0) && figures.Index().All(one => one.Item is not { } figure
                || Figures.Agree(figure, _plain[one.Index], rounded) || Figures.Agree(figure, _weighted[one.Index], rounded));
        }
    }
}
