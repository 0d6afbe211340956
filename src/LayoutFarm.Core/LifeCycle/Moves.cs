using LayoutFarm.Geometry;

namespace LayoutFarm.LifeCycle;

/// <summary>Decides which departments a layout moves. One that is new, or has been removed, is not moved.</summary>
internal static class Moves
{
    /// <summary>A department stays in place while no edge shifts by more than this fraction of the site's long side.</summary>
    public const double Tolerance = 1e-3;

    public static bool Moved(Rectangle before, Rectangle after, Site site)
    {
        double across = Math.Max(Math.Abs(before.X - after.X), Math.Abs(before.Right - after.Right));
        double along = Math.Max(Math.Abs(before.Y - after.Y), Math.Abs(before.Top - after.Top));
        return Math.Max(across, along) > Tolerance * site.LongSide;
    }

    /// <summary>Every move from today's layout on, by period and then in the problem's order.</summary>
    public static IEnumerable<Move> Of(Problem problem, Layout layout)
    {
        IReadOnlyList<(Problem Problem, Layout Layout)> stages = layout.Stages(problem);
        if (problem.Current.Count == 0 && stages.Count == 1)
        {
            yield break;
        }

        Rectangle?[] places = Today(problem);
        foreach ((int period, (Problem stage, Layout floor)) in stages.Index())
        {
            foreach ((int department, Outline outline) in floor.Outlines(stage).Index())
            {
                if (places[department] is { } before && (!outline.IsRectangle || Moved(before, outline.Inner, problem.Site)))
                {
                    yield return new Move(period, department, before, outline.Inner);
                }

                places[department] = outline.Inner;
            }
        }
    }

    /// <summary>What these moves cost, at mean values.</summary>
    public static double Cost(Problem problem, IEnumerable<Move> moves) =>
        moves.Sum(move => problem.Departments[move.Department].MoveCost.Mean);

    /// <summary>What moves may cost: the budget, with room for the rounding of a sum. Infinite without a budget.</summary>
    public static double Allowance(Problem problem) => problem.MoveBudget * (1 + 1e-12) ?? double.PositiveInfinity;

    /// <summary>The least that a move costs, now or between periods, free ones aside; null if all are free.</summary>
    public static double? Cheapest(Problem problem) => problem.Departments
        .Zip(Today(problem), (department, place) => place is null && problem.Periods.Count < 2 ? 0 : department.MoveCost.Mean)
        .Min(cost => cost > 0 ? cost : (double?)null);

    /// <summary>Where each department stands today, in the problem's order; null for a new one.</summary>
    public static Rectangle?[] Today(Problem problem)
    {
        var places = problem.Current.ToDictionary(placed => placed.Id, placed => (Rectangle?)placed.Box);
        return [.. problem.Departments.Select(department => places.GetValueOrDefault(department.Id))];
    }
}

/// <summary>A department, given by its position in the problem, changes its rectangle as a period (from 0) begins.</summary>
internal sealed record Move(int Period, int Department, Rectangle From, Rectangle To);
