using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.Tabu;

/// <summary>One tabu walk after another. Each iteration scores every exchange, each of which counts as an evaluation.</summary>
internal sealed class TabuIsland(
    LocationSet locations, WeightedObjective objective, QuadraticCost cost, MethodSettings settings, Rng rng, BudgetMeter meter)
    : IIsland
{
    // Longer epochs spend less on upkeep, and are slower to report and to stop.
    private const int EvaluationsPerEpoch = 1_000_000;

    // An iteration's own work, as a number of evaluations. It keeps the epochs of a small problem short.
    private const int IterationOverhead = 100;

    private readonly ITabuWalk _walk = ITabuWalk.For(cost, TabuMethod.RulesOf(settings), rng);
    private readonly ElitePool _pool = new(settings.Get(TabuMethod.PoolSize), cost.Size, rng);
    private readonly ScoredAssignment _best = new(cost.Size);
    private readonly int[] _start = new int[cost.Size];
    private readonly int _exchanges = cost.Size * (cost.Size - 1) / 2;
    private readonly int _walkLength = settings.Get(TabuMethod.WalkLength) * cost.Size;

    public bool Finished => _exchanges == 0;

    public double BestObjective => _best.Cost * cost.Unit;

    public byte[] RunEpoch(byte[] migrants)
    {
        for (int left = 1 + EvaluationsPerEpoch / (_exchanges + IterationOverhead); left > 0; left--)
        {
            bool begun = double.IsFinite(_walk.Best.Cost);
            bool walking = begun && _walk.Iteration < _walkLength;
            int needed = walking ? _exchanges : 1;
            if (meter.Spend(needed) < needed)
            {
                break;
            }

            if (walking)
            {
                _walk.Step();
            }
            else
            {
                if (begun)
                {
                    _pool.Offer(_walk.Best);
                }

                _pool.NextStart(_start);
                _walk.Start(_start);
            }

            _best.Offer(_walk.Best.Places, _walk.Best.Cost);
        }

        return [];
    }

    public Layout BestLayout() => locations.Layout(_best.Places);

    public IReadOnlyList<Response> Responses() => objective.Responses(BestLayout());

    public void KeepIn(Archive archive)
    {
        rng.KeepIn(archive);
        _walk.KeepIn(archive);
        _pool.KeepIn(archive);
        _best.KeepIn(archive);
    }
}
