using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>Costs that follow from a table of today's distances are that layout's, and would count its distances twice.</summary>
internal static class CalculatedCosts
{
    public static void Drop(FoundTable distances, string name, ProblemDraft draft)
    {
        if (draft.Flows.DistinctBy(flow => flow.UnitCost).Count() < 2 || !distances.Departments.All(draft.Names.Knows))
        {
            return;
        }

        Dictionary<(string, string), double> lengths = [];
        foreach (var (from, to, cell) in draft.PairsOf(distances, ColumnRole.Distance))
        {
            if (Figures.In(cell, draft.Options) is > 0 and var length)
            {
                lengths[(from, to)] = length;
                lengths.TryAdd((to, from), length);
            }
        }

        if (Follows(flow => 1) || Follows(flow => flow.Amount.Mean))
        {
            draft.Notes.Assume(distances.Place, "the costs follow from these distances, so they are no unit costs. "
                + $"If they are, add --table \"{name}=skip\".");
            for (int i = 0; i < draft.Flows.Count; i++)
            {
                draft.Flows[i] = draft.Flows[i] with { UnitCost = 1 };
            }
        }

        bool Follows(Func<Flow, double> factor) => Arithmetic.AreProportional(
            [.. draft.Flows.Select(flow => (flow.UnitCost, factor(flow) * lengths.GetValueOrDefault((flow.From, flow.To))))]);
    }
}
