using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Fronts.Floors;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Pareto;

namespace LayoutFarm.Search.Fronts;

/// <summary>The front of a whole ring, measured afresh on its layouts. Each has passed the evaluator.</summary>
/// <param name="Objectives">Their names.</param>
/// <param name="Members">In rising order of the first objective; none if nothing was feasible.</param>
/// <param name="Evaluations">What the islands spent together.</param>
internal sealed record FrontResult(
    IReadOnlyList<string> Objectives, IReadOnlyList<(Layout Layout, double[] Values)> Members, long Evaluations)
{
    public Shortlist Shortlist => field ??= new([.. Members.Select(member => member.Values)]);

    public static FrontResult Of(ObjectiveSet objectives, IReadOnlyList<IslandOutcome> islands)
    {
        Problem problem = objectives.Problem;
        long evaluations = islands.Sum(island => island.Evaluations);
        List<(Layout Layout, double[] Values)> found = [.. islands.OrderBy(island => island.Index)
            .SelectMany(island => island.Finds)
            .Select(layout => (layout, objectives.Measure(Measures.Of(problem, layout))))];
        double rounding = PoolStage.Takes(problem) ? Front.RoundingOfSums : FrontCampaign.Rounding;

        // A member that fails leaves room for those that it dominated.
        while (found.Count > 0)
        {
            Front<(Layout Layout, double[] Values)> front = Front.Of(found, member => member.Values, rounding);
            HashSet<Layout> failed = [.. front.Members.Select(member => member.Layout)
                .Where(layout => !Evaluator.Evaluate(problem, layout).Feasible)];
            if (found.RemoveAll(member => failed.Contains(member.Layout)) == 0)
            {
                front.Thin(Front.MostMembers);
                return new(objectives.Names, front.Members, evaluations);
            }
        }

        return new(objectives.Names, [], evaluations);
    }
}
