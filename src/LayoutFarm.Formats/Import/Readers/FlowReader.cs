using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import;

/// <summary>Reads flows from a from-to chart or from a list.</summary>
internal static class FlowReader
{
    public static string Read(FoundTable table, Draft draft)
    {
        if (table is ListTable list && list.Has(Role.Period) && ByPeriod(list, draft) is { Length: > 1 } periods)
        {
            draft.Periods.AddRange(periods);
            return $"a list of {Figure.Count(periods.Sum(flows => flows.Count), "flow")} in {periods.Length} periods";
        }

        List<Flow> read = table is ListTable plain ? FromList(plain, plain.Entries(draft), draft) : FromChart(table, draft);
        string what = $"{(table is Chart ? "a from-to chart" : "a list")} of {Figure.Count(read.Count, "flow")}";
        if (table.Kind == TableKind.Period)
        {
            draft.Periods.Add(read);
            return $"{what} for period {draft.Periods.Count}";
        }

        draft.Flows.AddRange(read);
        return what;
    }

    /// <summary>A number that must not be negative.</summary>
    public static double Amount(SheetCell cell, NumberReader numbers) =>
        numbers.Read(cell) is var amount && ValueCheck.AtLeast(0, "", amount) is { } fault
            ? throw cell.Error($"this {fault.Cause}")
            : amount;

    // Numbered periods go by their numbers, and named ones by where they first appear.
    private static List<Flow>[] ByPeriod(ListTable list, Draft draft) =>
    [
        .. list.Entries(draft)
            .GroupBy(entry => Label.Key(entry.Text(Role.Period) ?? throw entry[Role.Period].Error("a period is missing here.")))
            .OrderBy(period => NumberText.Parse(period.Key, DecimalMark.Point))
            .Select(period => FromList(list, period, draft)),
    ];

    private static List<Flow> FromChart(FoundTable chart, Draft draft)
    {
        NumberReader numbers = draft.NumbersOf(chart);
        List<Flow> flows = [];
        List<SheetCell> diagonal = [];
        foreach ((string from, string to, SheetCell cell) in chart.Pairs(Role.Amount, draft))
        {
            if (from == to)
            {
                diagonal.AddRange(NumberText.IsNumber(cell) && Label.Key(cell.Text) != "0" ? [cell] : []);
            }
            else if (Amount(cell, numbers) is > 0 and var amount)
            {
                flows.Add(new Flow(from, to, amount));
            }
        }

        draft.Notes.Skip(diagonal, "on the diagonal: a flow within a department travels no distance.");
        return Symmetry.Settle(flows, chart, draft);
    }

    private static List<Flow> FromList(ListTable list, IEnumerable<Entry> entries, Draft draft)
    {
        List<Flow> flows = [];
        HashSet<(string, string)> seen = [];
        foreach (Entry entry in entries)
        {
            string from = draft.Names.Find(entry[Role.From]);
            string to = draft.Names.Find(entry[Role.To]);
            bool costOnly = list.Possible[0] == TableKind.UnitCosts;
            Quantity amount = costOnly ? 1 : entry.Amount()
                ?? throw entry[list.Has(Role.Min) ? Role.Min : Role.Amount].Error("the amount is missing. Type 0 for no flow.");
            var flow = new Flow(from, to, amount) { UnitCost = entry.Number(Role.UnitCost) ?? 1 };
            if (!seen.Add((from, to)))
            {
                draft.Notes.Assume(list.Place, "rows for the same pair of departments add up.");
            }

            flows.AddRange(amount.Mean > 0 ? [flow] : []);
        }

        return Symmetry.Settle(flows, list, draft);
    }
}
