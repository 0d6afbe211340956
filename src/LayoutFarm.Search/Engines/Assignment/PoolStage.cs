using LayoutFarm.Binary;
using LayoutFarm.Problems;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// Short tabu walks from the children of a pool of good results. For the same work they end lower than one long walk, most of all
/// where flows are uneven.
/// </summary>
internal sealed class PoolStage : IStage
{
    // The wide pool wins where a few flows outweigh the rest: where their sd is more than this multiple of their mean.
    private const double Uneven = 1.5;
    private static readonly Breeding Deep = new(PoolSize: 20, Patience: 1.2, CooledEvery: 3, CohesiveShare: 0.5);
    private static readonly Breeding Wide = new(PoolSize: 60, Patience: 0.05, CooledEvery: int.MaxValue, CohesiveShare: 0);

    // Short tenures leave the wide search to the children.
    private static readonly TabuRules Rules = new(MinTenure: 0.1, MaxTenure: 1, Aspiration: 5);
    private const int LeastPatience = 5;

    // For each location. A pool needs more than one long walk does before its members agree.
    private const long DefaultIterations = 5000;
    private const double MostDefaultWork = 1.5e10;

    // New prices of risk need new tables, which take as long as several walks.
    private const int WalksPerPricing = 40;
    private const int WorkPerEntry = 150;

    // The estimated work of an iteration. Starting a walk takes as much as an iteration for every other location.
    private const int FixedWork = 30;
    private const int WorkPerLocation = 12;
    private const int ExchangesPerWork = 5;

    private readonly StageContext _context;
    private readonly Breeding _style;
    private readonly LocationSet _locations;
    private readonly ElitePool _pool;
    private readonly int[] _start;

    // Where there is one, it anneals every other founder that is annealed.
    private readonly ITabuWalk? _smoothed;
    private QuadraticCost _cost;
    private ITabuWalk _walk;
    private int _walks;

    public PoolStage(StageContext context)
    {
        _context = context;
        _locations = context.Plant.View(plant => new LocationSet(plant.Problem));

        // Files of QAPLIB have their flows in either matrix.
        double[,] flows = _locations.Matrix(PairWeight.Legs(context.Plant.Problem));
        _style = Math.Max(Spread(_locations.Distances), Spread(flows)) > Uneven ? Wide : Deep;
        _smoothed = Geodesics.Smoothed(flows, _locations.Distances) is { } cost ? ITabuWalk.For(cost, Rules, context.Rng) : null;
        _pool = new ElitePool(_style.PoolSize, _locations.Count, context.Rng);
        _start = new int[_locations.Count];
        (_cost, _walk) = Tables();
    }

    public bool Finished => _locations.Count == 1 && _walks > 0;

    /// <summary>Whether a problem leaves nothing to choose but each department's location.</summary>
    public static bool Takes(Problem problem) =>
        (problem.Uses(Features.Locations) || problem.Departments.All(MustBeSquare)) && LocationSet.Objection(problem) is null;

    public static double DefaultWork(Problem problem)
    {
        int count = new LocationSet(problem).Count;
        return Math.Min(MostDefaultWork, DefaultIterations * count * IterationWork(count));
    }

    /// <summary>One whole walk, so that the pool is all there is to save.</summary>
    public void Advance()
    {
        int count = _locations.Count;
        _pool.NextStart(_start, _context.Rng.Unit() < _style.CohesiveShare ? _locations.Distances : null);
        if (!_pool.HasParents && (_walks + 1) % _style.CooledEvery == 0)
        {
            (_walks % 2 == 0 ? _smoothed ?? _walk : _walk).Cool(_start, _context.Work);
        }

        _walk.Start(_start);
        _context.Work.Charge(count * IterationWork(count) / 2);
        double patience = count > 1 ? Math.Max(LeastPatience, _style.Patience * count) : 0;
        for (int idle = 0; idle < patience && _context.Work.Part.Remaining > 0;)
        {
            double record = _walk.Best.Cost;
            _walk.Step();
            _context.Work.Charge(IterationWork(count));
            idle = _walk.Best.Cost < record ? 0 : idle + 1;
        }

        _pool.Offer(_walk.Best);
        Plant plant = _context.Plant;
        if (_walk.Best.Cost * _cost.Unit < _context.Best.Objective)
        {
            _context.Best.Offer(_locations.Layout(_walk.Best.Places), shortfall: 0);
            _context.Work.Charge(2 * plant.Risk?.Work ?? 0);
        }

        if (++_walks % WalksPerPricing == 0 && plant.Risk is not null)
        {
            _context.Pricing.Follow(() => Measures.Of(plant.Problem, _locations.Layout(_walk.Best.Places)));
            (_cost, _walk) = Tables();
            _pool.Reprice(_cost);
            _context.Work.Charge((long)WorkPerEntry * count * count);
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _walks);
        _pool.KeepIn(archive);
    }

    private static bool MustBeSquare(Department one) => one.NarrowestSide * one.NarrowestSide >= one.Area * (1 - 1e-9);

    private static double Spread(double[,] matrix)
    {
        double[] sizes = [.. matrix.Cast<double>().Where(entry => entry != 0).Select(Math.Abs).DefaultIfEmpty(1)];
        double mean = sizes.Average();
        return Math.Sqrt(sizes.Average(size => (size - mean) * (size - mean))) / mean;
    }

    private static long IterationWork(long count) => FixedWork + WorkPerLocation * count + count * count / 2 / ExchangesPerWork;

    private (QuadraticCost, ITabuWalk) Tables()
    {
        var cost = new QuadraticCost((_locations.Matrix(_context.Plant.Legs), _locations.Distances));
        return (cost, ITabuWalk.For(cost, Rules, _context.Rng));
    }

    /// <param name="PoolSize">A larger pool keeps more variety, and settles later.</param>
    /// <param name="Patience">A walk ends after so many iterations without a record, for each location.</param>
    /// <param name="CooledEvery">One in so many of the pool's founders is annealed before its walk.</param>
    /// <param name="CohesiveShare">Of the children, those that take a whole region from one parent.</param>
    private sealed record Breeding(int PoolSize, double Patience, int CooledEvery, double CohesiveShare);
}
