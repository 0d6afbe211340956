namespace LayoutFarm.Search.Evolution;

/// <summary>What follows an evolution, and its share of the budget.</summary>
internal readonly record struct Sequel(SequelKind Kind, double Share)
{
    // Below this, the first exact sizing alone would outlast the budget.
    private const double LeastEvaluations = 40_000;

    // Budgets in evaluations for each square of the departments.
    private const double Modest = 30;
    private const double Ample = 150;
    private const double Lavish = 20_000;

    public static Sequel None { get; } = new(SequelKind.None, 0);

    /// <param name="problem">What is to be laid out.</param>
    /// <param name="evaluations">About what the whole ring's budget comes to.</param>
    public static Sequel For(Problem problem, double evaluations)
    {
        int count = problem.Departments.Count;
        double free = 1 - problem.DepartmentArea / problem.Site.Area;
        double plenty = evaluations / count / count;

        // A slicing tree hardly ever gives a department exactly the one shape that it may have.
        bool tight = problem.Departments.Any(one => one.NarrowestSide * one.NarrowestSide > 0.98 * one.Area);

        // Boxes that slide freely beat slicing trees if they have room, and the more of them there are, the more they need.
        bool roomy = free >= Math.Clamp(count / 2000.0, 0.015, 0.05);
        bool affordable = count <= 100 && plenty >= Ample && evaluations >= 2 * LeastEvaluations;
        if (roomy && (tight || affordable))
        {
            return new(SequelKind.FreeBoxes, 0.93);
        }

        // On a full floor, exact sizing has little to gain, and is slow to gain it in a large plant.
        double share = evaluations < LeastEvaluations ? 0
            : tight || (free >= 0.005 && plenty >= Modest) ? 0.4
            : plenty >= Lavish ? 0.25
            : plenty >= Ample && count <= 45 ? 0.08
            : 0;
        return share > 0 ? new(SequelKind.Refinement, share) : None;
    }
}
