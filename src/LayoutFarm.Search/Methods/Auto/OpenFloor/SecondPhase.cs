namespace LayoutFarm.Search.Methods.Auto.OpenFloor;

/// <summary>What follows an evolution, and its share of the budget.</summary>
internal readonly record struct SecondPhase(SecondPhaseKind Kind, double Share)
{
    // Below this, the first exact sizing alone would outlast the budget.
    private const double LeastEvaluations = 40_000;

    // Budgets in evaluations for each square of the departments. The more there is, the less the evolution misses a share.
    private const double Modest = 30;
    private const double Ample = 150;
    private const double Lavish = 20_000;

    // A department whose narrowest side squared is this much of its area has about one shape, which slicing hardly ever gives it.
    private const double NearlySquare = 0.98;

    // The share of free floor from which boxes that slide freely beat slicing trees. It grows with their number.
    private const double DepartmentsPerFreeShare = 2000;
    private const double LeastRoom = 0.015;
    private const double MostRoomNeeded = 0.05;
    private const int MostFreeBoxes = 100;

    // With less free floor than this, exact sizing has little to gain, and beyond so many departments it is slow to gain it.
    private const double FullFloor = 0.005;
    private const int MostSizedOnFullFloor = 45;

    // The second phase's share of the budget, which the evolution goes without. Before free boxes it need only be feasible.
    private const double FreeBoxesShare = 0.93;
    private const double RoomyShare = 0.4;
    private const double LavishShare = 0.25;
    private const double AmpleShare = 0.08;

    public static SecondPhase None { get; } = new(SecondPhaseKind.None, 0);

    /// <param name="problem">What is to be laid out.</param>
    /// <param name="evaluations">About what the whole ring's budget comes to.</param>
    public static SecondPhase For(Problem problem, double evaluations)
    {
        int count = problem.Departments.Count;
        double free = 1 - problem.DepartmentArea / problem.Site.Area;
        double budget = evaluations / count / count;
        bool tight = problem.Departments.Any(one => one.NarrowestSide * one.NarrowestSide > NearlySquare * one.Area);
        bool roomy = free >= Math.Clamp(count / DepartmentsPerFreeShare, LeastRoom, MostRoomNeeded);
        bool affordable = count <= MostFreeBoxes && budget >= Ample && evaluations >= 2 * LeastEvaluations;
        if (roomy && (tight || affordable))
        {
            return new(SecondPhaseKind.FreeBoxes, FreeBoxesShare);
        }

        double share = evaluations < LeastEvaluations ? 0
            : tight || (free >= FullFloor && budget >= Modest) ? RoomyShare
            : budget >= Lavish ? LavishShare
            : budget >= Ample && count <= MostSizedOnFullFloor ? AmpleShare
            : 0;
        return share > 0 ? new(SecondPhaseKind.Refinement, share) : None;
    }
}
