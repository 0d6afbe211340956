using LayoutFarm.Geometry;
using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;

namespace LayoutFarm.Search.Transforms;

/// <summary>Leaves out of a problem what can change no layout, so that it does not decide the route.</summary>
internal static class IdleParts
{
    /// <summary>Zones that hold the whole site, and gaps that no two departments could break.</summary>
    public static Problem WithoutRules(Problem problem)
    {
        Site site = problem.Site;
        double diagonal = new Point(site.Width, site.Height).DistanceTo(default, Distance.Euclidean);
        return !problem.Uses(Features.PlacingRules) ? problem : problem with
        {
            Departments = [.. problem.Departments.Select(one =>
                one.Within is { } zone && site.Bounds.Beyond(zone) <= site.Slack ? one with { Within = null } : one)],
            Apart = [.. problem.Apart.Where(rule => rule.Distance > 0)],
            Near = [.. problem.Near.Where(rule => rule.Distance < diagonal)],
        };
    }

    /// <summary>Today's layout, where moving costs nothing. The result must then still beat staying put.</summary>
    public static Problem WithoutFreeMoves(Problem problem) =>
        problem.Uses(Features.Current) && Moves.Cheapest(problem) is null ? problem with { Current = [] } : problem;
}
