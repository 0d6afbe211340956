using LayoutFarm.Checks;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads flows from a from-to chart or from a list.</summary>
internal static class FlowReader
{
    public static string Read(FoundTable table, ProblemDraft draft)
    {
        if (table is ListTable list && list.Has(ColumnRole.Period) && ByPeriod(list, draft) is { Length: > 1 } periods)
        {
            draft.Periods.AddRange(periods);
            return $"a list of {Figure.Count(periods.Sum(flows => flows.Count), "flow")} in {periods.Length} periods";
        }

        List<Flow> read = table is ListTable plain ? FromList(plain, draft.RowsOf(plain), draft) : FromChart(table, draft);
        string what = $"{(table is ChartTable ? "a from-to chart" : "a list")} of {Figure.Count(read.Count, "flow")}";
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

    /// <summary>The units that move as one load.</summary>
    public static double Batch(ListRow entry, ProblemDraft draft)
    {
        double batch = entry.Number(ColumnRole.Batch) ?? 1;
        if (batch != 1)
        {
            draft.Notes.Assume(entry.List.Place, "a batch moves in one trip, and a unit cost is that of a trip.");
        }

        return batch > 0 ? batch : throw entry[ColumnRole.Batch].Error("a batch must be more than 0.");
    }

    // A pivot table names each source once, beside the first of its targets.
    private static string Source(ListRow entry, string? above, ProblemDraft draft)
    {
        if (above is null || !entry[ColumnRole.From].IsEmpty)
        {
            return draft.Names.Find(entry[ColumnRole.From]);
        }

        draft.Notes.Assume(entry.List.Place, "a row with no From comes from the same department as the one above.");
        return above;
    }

    // Numbered periods go by their numbers, and named ones by where they first appear.
    private static List<Flow>[] ByPeriod(ListTable list, ProblemDraft draft) =>
    [
        .. draft.RowsOf(list)
            .GroupBy(entry =>
                Label.Key(entry.Text(ColumnRole.Period) ?? throw entry[ColumnRole.Period].Error("a period is missing here.")))
            .OrderBy(period => NumberText.Parse(period.Key, DecimalMark.Point))
            .Select(period => FromList(list, period, draft)),
    ];

    private static List<Flow> FromChart(FoundTable chart, ProblemDraft draft)
    {
        NumberReader numbers = draft.NumbersOf(chart);
        List<Flow> flows = [];
        List<SheetCell> diagonal = [];
        foreach ((string from, string to, SheetCell cell) in draft.PairsOf(chart, ColumnRole.Amount))
        {
            if (cell.Value is "0" or 0.0)
            {
                continue;
            }

            if (from == to)
            {
                diagonal.AddRange(cell.IsNumber && Label.Key(cell.Text) != "0" ? [cell] : []);
            }
            else if (Amount(cell, numbers) is > 0 and var amount)
            {
                flows.Add(new Flow(from, to, amount) { UnitCost = ProblemDraft.Unpriced });
            }
        }

        draft.Notes.Skip(diagonal, "on the diagonal: a flow within a department travels no distance.");
        return SymmetricFlows.Settle(flows, chart, draft);
    }

    private static List<Flow> FromList(ListTable list, IEnumerable<ListRow> entries, ProblemDraft draft)
    {
        List<Flow> flows = [];
        HashSet<(string, string)> seen = [];
        bool costOnly = list.Has(ColumnRole.UnitCost) && !list.Headings.Any(heading => Roles.IsAmount(heading.Role));
        string? from = null;
        foreach (ListRow entry in entries)
        {
            from = Source(entry, from, draft);
            string to = draft.Names.Find(entry[ColumnRole.To]);
            Quantity amount = costOnly ? 1 : entry.Amount()
                ?? throw entry[list.Has(ColumnRole.Min) ? ColumnRole.Min : ColumnRole.Amount].Error(
                    "the amount is missing. Type 0 for no flow.");
            var flow = new Flow(from, to, amount)
            {
                UnitLoad = Batch(entry, draft),
                UnitCost = entry.Number(ColumnRole.UnitCost) ?? ProblemDraft.Unpriced,
                Vehicle = VehicleReader.NamedIn(entry, draft),
            };
            if (!seen.Add((from, to)))
            {
                draft.Notes.Assume(list.Place, "rows for the same pair of departments add up.");
            }

            flows.AddRange(amount.Mean > 0 ? [flow] : []);
        }

        return SymmetricFlows.Settle(flows, list, draft);
    }
}
