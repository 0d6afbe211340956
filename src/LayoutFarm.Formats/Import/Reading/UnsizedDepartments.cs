using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Reading;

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
        ChartTable chart => InChart(chart),
        ListTable list when list.Has(ColumnRole.Route) && !list.Has(ColumnRole.Department) => draft.RowsOf(list)
            .Select(entry => entry[ColumnRole.Route])
            .SelectMany(route => RouteText.Guess(route.Text).Select(step => route with { Value = step })),
        _ => table.Departments,
    };

    // A label on one side only is a department if it has values, and is no total.
    private static IEnumerable<SheetCell> InChart(ChartTable chart)
    {
        HashSet<string> both = [.. chart.Side.Select(row => row.Text).Intersect(chart.Top.Select(top => top.Text))];
        return chart.HasNumberedTop ? chart.Departments
            : chart.Departments.Where(label => both.Contains(label.Text) || (!Label.IsTotal(label.Text) && HasValues(label)));

        bool HasValues(SheetCell label) => (chart.Side.Contains(label)
            ? chart.Top.Select(top => top.InRow(label.Row))
            : chart.Side.Select(row => label.InRow(row.Row))).Any(ChartTable.IsValue);
    }
}
