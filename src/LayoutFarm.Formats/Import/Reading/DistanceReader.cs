using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads the distances between given locations, which make the problem one of assigning departments to them.</summary>
internal static class DistanceReader
{
    // The note names so many locations, to show how a layout numbers them.
    private const int MostNamed = 12;

    public static double[][] Read(FoundTable table, ProblemDraft draft)
    {
        var locations = new DepartmentNames(new(), draft.Notes);
        foreach (SheetCell label in (table is ChartTable { IsUnlabelled: true } chart ? chart.Side : table.Departments)
            .Where(label => !locations.Knows(label)))
        {
            locations.Add(label.Text, null, label.Place);
        }

        IReadOnlyList<string> ids = locations.Ids;
        if (ids.Count < draft.Departments.Count || ids.Count > Limits.Departments)
        {
            throw new InputException(table.Place,
                $"{Figure.Count(draft.Departments.Count, "department")} need as many locations, "
                + $"up to {Figure.Whole(Limits.Departments)}, but this table has {Figure.Whole(ids.Count)}.");
        }

        NumberReader numbers = draft.NumbersOf(table);
        Dictionary<(string, string), double> given = [];
        foreach (var (from, to, cell) in draft.PairsOf(table, ColumnRole.Distance, locations).Where(pair => pair.From != pair.To))
        {
            if (!given.TryAdd((from, to), FlowReader.Amount(cell, numbers)))
            {
                throw cell.Error($"the distance from \"{from}\" to \"{to}\" is given twice.");
            }
        }

        for (int spare = 1; draft.Departments.Count < ids.Count; spare++)
        {
            draft.Add(new Department($"Empty {spare}", 1), table.Place);
        }

        string order = string.Join(", ", ids.Take(MostNamed).Select((id, i) => $"{i + 1} is {id}"));
        draft.Notes.Understand(table.Place,
            $"the distances between {ids.Count} locations: {order}{(ids.Count > MostNamed ? " and so on" : "")}.");
        draft.Notes.Assume(table.Place, "each department takes one location. To lay out a floor instead, give sizes or --area.");
        draft.Trace("locationDistances", table.Place);
        return [.. ids.Select(from => ids.Select(to => from == to ? 0 : Between(from, to)).ToArray())];

        // Half a chart holds for both directions, whether its other half is empty or zero.
        double Between(string from, string to) =>
            given.GetValueOrDefault((from, to)) is > 0 and var forth ? forth
            : given.TryGetValue((to, from), out double back) || given.TryGetValue((from, to), out back) ? back
            : throw new InputException(table.Place, $"the distance between \"{from}\" and \"{to}\" is missing.");
    }
}
