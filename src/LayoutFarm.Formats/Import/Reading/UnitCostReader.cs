using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads what it costs to move one unit between each pair of departments, and prices the flows read before.</summary>
internal static class UnitCostReader
{
    public static string Read(FoundTable table, ProblemDraft draft)
    {
        NumberReader numbers = draft.NumbersOf(table);
        Dictionary<(string, string), double> costs = [];
        foreach (var (from, to, cell) in draft.PairsOf(table, ColumnRole.UnitCost).Where(pair => pair.From != pair.To))
        {
            if (!costs.TryAdd((from, to), FlowReader.Amount(cell, numbers)))
            {
                throw cell.Error($"the cost from \"{from}\" to \"{to}\" is given twice.");
            }
        }

        foreach (List<Flow> flows in draft.Periods.Append(draft.Flows))
        {
            for (int i = 0; i < flows.Count; i++)
            {
                flows[i] = Priced(flows[i]);
            }
        }

        if (draft.Products.Count > 0)
        {
            draft.Notes.Assume(table.Place, "these costs are for flows only. A product has its own, in a Unit cost column.");
        }

        return $"unit costs for {Figure.Count(costs.Count, "pair")}";

        Flow Priced(Flow flow)
        {
            if (costs.TryGetValue((flow.From, flow.To), out double cost) || costs.TryGetValue((flow.To, flow.From), out cost))
            {
                return flow with { UnitCost = cost };
            }

            draft.Notes.Assume(table.Place, "a flow with no cost here, in either direction, keeps its own unit cost, or 1.");
            return flow;
        }
    }
}
