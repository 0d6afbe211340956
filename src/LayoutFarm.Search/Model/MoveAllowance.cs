using LayoutFarm.LifeCycle;

namespace LayoutFarm.Search.Model;

/// <summary>What the budget for moves leaves to an engine of one period, once the moves that must be made are paid for.</summary>
internal sealed class MoveAllowance
{
    // The least overspending counts as so many mean moves, so that no small gain is worth it.
    private const double LeastExcess = 0.5;

    private readonly double _left;
    private readonly double _meanCost;

    /// <param name="plant">Its problem has the budget and the costs, which are money whatever its prices are.</param>
    /// <param name="homes">Where the engine can leave each department; null for nowhere.</param>
    public MoveAllowance(Plant plant, IReadOnlyList<Rectangle?> homes)
    {
        Problem problem = plant.Problem;
        Costs = new double[homes.Count];
        _left = Moves.Allowance(problem);
        foreach ((int i, Department department) in problem.Departments.Index())
        {
            if (plant.Today[i] is { } today)
            {
                bool mustMove = (department.Fixed ?? homes[i]) is not { } place || Moves.Moved(today, place, problem.Site);
                _left -= mustMove ? department.MoveCost.Mean : 0;
                Costs[i] = mustMove || department.Fixed is not null ? 0 : department.MoveCost.Mean;
            }
        }

        _meanCost = Costs.Where(cost => cost > 0).DefaultIfEmpty(1).Average();
        Binds = Costs.Sum() > _left;
    }

    /// <summary>What each department spends by leaving its home.</summary>
    public double[] Costs { get; }

    /// <summary>Whether it is too little to move everything.</summary>
    public bool Binds { get; }

    /// <summary>By about how many mean moves a sum of <see cref="Costs"/> is too much; zero if it is allowed.</summary>
    public double Excess(double spent) => spent > _left ? LeastExcess + (spent - _left) / _meanCost : 0;
}
