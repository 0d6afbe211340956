using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>Finds the rows of a list that sum others, whatever they are called: a grand total, or one for each group.</summary>
internal sealed class ListTotals
{
    private readonly ListColumns _columns;
    private readonly Heading[] _additive;
    private readonly Heading[] _ends;
    private readonly Heading[] _steps;
    private readonly TableKind _kind;

    private ListTotals(ListColumns columns)
    {
        _columns = columns;
        _kind = columns.Kinds.FirstOrDefault();
        _ends = columns.With(ColumnRole.From, ColumnRole.To);
        _steps = columns.With(ColumnRole.Route, ColumnRole.Step, ColumnRole.Department);
        Heading[] named = [.. columns.All.Where(IsAdditive)];
        _additive = named is [] && _ends is not [] ? [.. columns.Spare.Where(columns.HoldsNumbers)] : named;
    }

    private ScanContext Context => _columns.Context;

    /// <summary>Takes them out of the list, with a note. So it does with the rows that the user leaves out.</summary>
    public static void Remove(ListColumns columns)
    {
        var totals = new ListTotals(columns);
        int[] rows = totals.Wanted();
        HashSet<int> found = [.. rows.Where((_, i) => totals.SaysTotal(rows, i))];
        List<int> summing = totals.ByFigures(rows, found) ?? totals.ByFigures([.. rows.Reverse()], found) ?? [];
        totals.AskIfChance([.. summing.Except(found)], rows.Length - found.Count);
        found.UnionWith(summing);
        Totals.Note(rows.Where(found.Contains).Select(totals.LabelOf), "row", columns.Context.Notes);
        columns.Rows = [.. rows.Where(row => !found.Contains(row))];
    }

    private static bool IsAdditive(Heading heading) =>
        heading.IsArea || heading.Counts || Roles.IsSide(heading.Role) || Roles.IsAmount(heading.Role);

    private int[] Wanted()
    {
        IEnumerable<int> rows = Context.Options.Rows.Count > 0 ? _columns.Rows : [];
        SheetCell[] unwanted = [.. rows.Select(LabelOf).Where(label => Context.Options.UseOf(label) == RowUse.Skip)];
        Context.Notes.Skip(unwanted, "as you asked.");
        return [.. _columns.Rows.Except(unwanted.Select(label => label.Row))];
    }

    private SheetCell LabelOf(int row)
    {
        SheetCell start = _columns.All[0].Cell.InRow(row);
        return start.Sheet.Filled(row).FirstOrDefault(cell => !cell.IsNumber, start);
    }

    private bool SaysTotal(int[] rows, int i) => Totals.SaysSo(LabelOf(rows[i]), Context, () =>
        _ends is [var from, var to] ? IsFlow(from.Cell.InRow(rows[i]), to.Cell.InRow(rows[i]))
        : rows.Length > 1 && IsLess(rows[i], rows[i == 0 ? 1 : i - 1]));

    private static bool IsFlow(SheetCell from, SheetCell to) => !from.IsBlank && !to.IsBlank && from.Text != to.Text;

    private bool IsLess(int row, int other) =>
        _additive.Any(heading => _columns.Number(heading, row) < _columns.Number(heading, other));

    // One of three round numbers is often the sum of the other two.
    private void AskIfChance(int[] summing, int rows)
    {
        if (summing is [var only] && rows == 3 && _kind == TableKind.Departments
            && _additive.Count(heading => _columns.Number(heading, only) is not null) == 1
            && LabelOf(only) is { IsEmpty: false, IsNumber: false } label)
        {
            Context.RowQuestions[label.Place] =
                $"{label.Place}: is {label.Quoted} the total of the other two, or a department with no flows? For a total, add "
                + $"--row \"{label.LabelInFlags}=skip\". For a department, add --row \"{label.LabelInFlags}=keep\".";
        }
    }

    private bool MayBeTotal(int row) => _kind switch
    {
        _ when _ends is [var from, var to] => JoinsNothing(from.Cell.InRow(row), to.Cell.InRow(row)),
        TableKind.Routes => _steps.All(step => step.Cell.InRow(row).IsBlank),
        TableKind.Departments or TableKind.Properties => NamesNoDepartment(row),
        _ => false,
    };

    private bool JoinsNothing(SheetCell from, SheetCell to)
    {
        Roster roster = Context.Roster;
        bool areStrangers = roster.HasList ? !roster.IsListed(from) && !roster.IsListed(to) : from.Text == to.Text;
        return (to.IsBlank || (areStrangers && !from.IsNumber)) && Context.Options.UseOf(from) != RowUse.Keep;
    }

    private bool NamesNoDepartment(int row)
    {
        SheetCell[] labels = [.. _columns.Labels.Select(label => label.Cell.InRow(row))];
        bool isPlaced = _columns.With(ColumnRole.X, ColumnRole.Fixed).Any(column => !column.Cell.InRow(row).IsBlank);
        if (labels is [] || isPlaced || Context.Roster.ChartSizes.Contains(_columns.Rows.Count))
        {
            return false;
        }

        // The subtotal of a department's rooms has its name, and no room.
        return labels is [{ IsEmpty: false, IsNumber: false }, .., { IsEmpty: true }]
            || labels.All(label => label.IsEmpty || (!label.IsNumber && Totals.MayBe(label, Context)));
    }

    // The totals that follow their rows. Chance makes one row the sum of some, so the last row must be a total too.
    private List<int>? ByFigures(int[] rows, HashSet<int> worded)
    {
        if (_additive is [] || rows.Length < 3 || !(worded.Contains(rows[^1]) || MayBeTotal(rows[^1])))
        {
            return null;
        }

        var others = new RowSums(_columns, _additive);
        foreach (int row in rows[..^1].Where(row => !worded.Contains(row)))
        {
            others.Add(row);
        }

        return others.Rows > 1 && others.Matches(rows[^1]) ? [rows[^1]] : Subtotals(rows, worded);
    }

    private List<int>? Subtotals(int[] rows, HashSet<int> worded)
    {
        var all = new RowSums(_columns, _additive);
        var group = new RowSums(_columns, _additive);
        List<int> found = [];
        int largest = 0;
        foreach (int row in rows)
        {
            if (worded.Contains(row) || ((group.Matches(row) || all.Matches(row)) && MayBeTotal(row)))
            {
                found.Add(row);
                largest = Math.Max(largest, group.Rows);
                group = new(_columns, _additive);
                continue;
            }

            all.Add(row);
            group.Add(row);
        }

        bool endsInTotal = group.Rows == 0 && (!worded.Contains(rows[^1]) || all.Matches(rows[^1]));
        return endsInTotal && largest > 1 ? found : null;
    }
}
