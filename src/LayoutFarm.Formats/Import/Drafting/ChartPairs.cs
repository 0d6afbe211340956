using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Drafting;

/// <summary>Matches the labels of a chart to departments, and so its cells to pairs of them.</summary>
internal sealed class ChartPairs(ChartTable chart, DepartmentNames names, ProblemDraft draft)
{
    /// <summary>Each pair of departments that has a value, with the cell that holds it.</summary>
    public IEnumerable<(string From, string To, SheetCell Value)> All()
    {
        (SheetCell Label, string Id)[] rows = chart.IsUnlabelled ? InOrder(chart.Side)
            : Resolve(chart.Side, label => chart.Top.Select(top => top.InRow(label.Row)), "--row");
        (SheetCell Label, string Id)[] columns;
        if (chart.IsUnlabelled || (chart.HasNumberedTop && !chart.Top.All(names.Knows) && rows.Length == chart.Top.Count))
        {
            draft.Notes.Assume(chart.Place, chart.IsUnlabelled ? "the rows and columns follow the order of the departments."
                : "the numbered columns follow the order of the rows.");
            columns = [.. chart.Top.Zip(rows, (label, row) => (label, row.Id))];
        }
        else
        {
            columns = Resolve(chart.Top, label => chart.Side.Select(row => label.InRow(row.Row)), "--column");
        }

        SheetCell[] filler = ChartFiller.Find(
            [.. rows.Select(Named)], [.. columns.Select(Named)], holdsRatings: chart.Kind == TableKind.Closeness);
        draft.Notes.Skip(filler, "which only fills the unused half of the chart.");
        HashSet<SheetCell> unused = [.. filler];
        Dictionary<int, string> ids = columns.ToDictionary(column => column.Label.Column, column => column.Id);
        foreach ((SheetCell label, string row) in rows)
        {
            foreach (SheetCell cell in label.Sheet.Filled(label.Row))
            {
                if (!cell.IsBlank && ids.TryGetValue(cell.Column, out string? column) && (filler is [] || !unused.Contains(cell)))
                {
                    yield return chart.IsReversed ? (column, row, cell) : (row, column, cell);
                }
            }
        }

        static SheetCell Named((SheetCell Label, string Id) line) => line.Label with { Value = line.Id };
    }

    private (SheetCell, string)[] InOrder(IReadOnlyList<SheetCell> lines)
    {
        string[] ids = [.. names.Ids.Except(draft.Copies.Values.SelectMany(copies => copies))];
        return ids.Length == lines.Count ? [.. lines.Zip(ids)] : throw new InputException(chart.Place,
            $"this chart has {lines.Count} rows and no labels, but there are {Figure.Count(ids.Length, "department")}. "
            + "Put their names along its top and down its side.");
    }

    // A label that is no department is a slip if it has values, and otherwise heads a line of remarks.
    private (SheetCell, string)[] Resolve(IEnumerable<SheetCell> labels, Func<SheetCell, IEnumerable<SheetCell>> line,
        string flag)
    {
        ILookup<bool, SheetCell> wanted = labels.ToLookup(label => names.Knows(label) || line(label).Any(ChartTable.IsValue));
        draft.Notes.Skip([.. wanted[false].Where(label => !label.IsEmpty)], "not a department, and it has no values.");
        if (wanted[true].FirstOrDefault(label => label.Value is string && !names.Knows(label)) is { IsEmpty: false } stranger)
        {
            throw stranger.Error(
                $"{names.WhyUnknown(stranger.Text)} If it is no part of the chart, add {flag} \"{stranger.LabelInFlags}=skip\".");
        }

        HashSet<string> seen = [];
        return [.. wanted[true].Select(label => names.Find(label) is var id && seen.Add(id) ? (label, id)
            : throw label.Error($"{label.Quoted} is on this side of the chart twice."))];
    }
}
