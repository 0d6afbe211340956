using LayoutFarm.LifeCycle;

namespace LayoutFarm.Search.Model.Objectives;

/// <summary>All that an objective needs to know of a layout. An engine can tell it without making the layout.</summary>
/// <param name="Distances">For each period, from one department to another, by their positions in the problem.</param>
/// <param name="Moves">How often each department moves.</param>
internal sealed record Measures(Func<int, int, double>[] Distances, int[] Moves)
{
    public static Measures Of(Problem problem, Layout layout)
    {
        int[] moves = new int[problem.Departments.Count];
        foreach (Move move in LifeCycle.Moves.Of(problem, layout))
        {
            moves[move.Department]++;
        }

        // Once it has its doors a period needs no flows of its own, and a layout keeps the routes of the last problem.
        IEnumerable<Layout> periods = PlanLayout.PeriodsOf(problem, layout is PlanLayout ? layout.WithDoors(problem) : layout);
        return new([.. periods.Select(period => period.Distances(problem))], moves);
    }
}
