using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>Where no table lists the departments: those that the flows name, in the order in which they first appear.</summary>
internal static class UnsizedDepartments
{
    public static void Read(IEnumerable<FoundTable> tables, ProblemDraft draft)
    {
        foreach (SheetCell name in tables
            .Where(table => table.Kind is TableKind.Flows or TableKind.Period or TableKind.Routes or TableKind.Closeness)
            .OrderBy(table => table is ChartTable { IsUnlabelled: true })
            .SelectMany(table => NamesIn(table, draft))
            .Where(name => !draft.Names.Knows(name)))
        {
            draft.Add(new Department(name.Text, draft.Options.Area ?? 1), name.Place);
            draft.Unsized.Add(name.Text);
        }
    }

    private static IEnumerable<SheetCell> NamesIn(FoundTable table, ProblemDraft draft) => table switch
    {
        ChartTable { IsUnlabelled: true } chart => draft.Departments.Count == 0 ? chart.Side : [],
        ChartTable chart => chart.Departments.Where(label => IsOnBothSides(label, chart) || HasValues(label, chart)),
        ListTable list when list.Has(ColumnRole.Route) && !list.Has(ColumnRole.Department) => draft.RowsOf(list)
            .Select(entry => entry[ColumnRole.Route])
            .SelectMany(route => RouteText.Guess(route.Text).Select(step => route with { Value = step })),
        _ => table.Departments,
    };

    private static bool IsOnBothSides(SheetCell label, ChartTable chart) =>
        chart.HasNumberedTop || (chart.Side.Any(row => row.Text == label.Text) && chart.Top.Any(top => top.Text == label.Text));

    private static bool HasValues(SheetCell label, ChartTable chart) => (chart.Side.Contains(label)
        ? chart.Top.Select(top => top.InRow(label.Row))
        : chart.Side.Select(row => label.InRow(row.Row))).Any(ChartTable.IsValue);
}
