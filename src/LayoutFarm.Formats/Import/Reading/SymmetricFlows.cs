using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Points out flows that mirror each other, which are often one figure for the pair, written twice.</summary>
internal static class SymmetricFlows
{
    public static List<Flow> Settle(List<Flow> flows, FoundTable table, ProblemDraft draft)
    {
        if (!AreSymmetric(flows))
        {
            if (draft.Options.PairsOnce && flows is not [])
            {
                draft.Notes.Assume(table.Place, "the flows are not symmetric, so --pairs-once leaves them as they are.");
            }

            return flows;
        }

        if (draft.Options.PairsOnce)
        {
            draft.Notes.Skip(table.Place, "one half of the symmetric flows, as you asked.");
            return [.. flows.Where(flow => draft.Names.Rank(flow.From) < draft.Names.Rank(flow.To))];
        }

        draft.Notes.Assume(table.Place, "the flows are symmetric, and both directions count. "
            + "If each figure already covers both, add --pairs-once, which halves the cost.");
        return flows;
    }

    // The first flow spares most large charts the set of all.
    private static bool AreSymmetric(List<Flow> flows) => flows is [var first, ..] && flows.Contains(Back(first))
        && flows.ToHashSet() is var all && flows.TrueForAll(flow => all.Contains(Back(flow)));

    private static Flow Back(Flow flow) => flow with { From = flow.To, To = flow.From };
}
