using System.Runtime.CompilerServices;
using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Swaps;

/// <summary>
/// Cools the incumbent plan by swaps of <see cref="InterchangeableDepartments"/>. A small one has time for many coolings.
/// </summary>
internal sealed class SwapStage : IStage, IChain
{
    // Longer sweeps spend less on upkeep, and cool in coarser steps.
    private const int StepsInSweep = 1024;

    // The first and last temperatures, as shares of the mean size of a proposal's rise.
    private const double Hot = 0.17;
    private const double Cold = 0.045;

    // The most steps of a cooling, over the cube of the departments. Each further one starts up to so many times as hot.
    private const double Length = 200;
    private const double Reheat = 8;

    // The estimated work of a step, and of each period that it looks at.
    private const int WorkPerStep = 6;
    private const int WorkPerPeriod = 5;

    private readonly StageContext _context;
    private readonly Annealer _annealer;
    private readonly SwapPlan _plan;
    private int[] _paused;
    private int[] _best;
    private double _scale;
    private double _hot;
    private long _steps;

    // Both are counted from the cost of the plan that it started from.
    private double _cost;
    private double _bestCost;

    public SwapStage(StageContext context)
    {
        _context = context;
        _annealer = new Annealer(context.Work);
        _plan = new SwapPlan(context.Plant, (PlanLayout)context.Best.Layout!);
        _paused = _best = _plan.Places;
    }

    public long Work => StepWork * _steps + _plan.Work;

    private long StepWork => WorkPerStep + WorkPerPeriod * _context.Plant.Problem.Periods.Count;

    public void Advance()
    {
        if (_annealer.Idle)
        {
            double count = _context.Plant.Problem.Departments.Count;
            _hot = _hot == 0 ? Hot : Hot * PortableMath.Pow(Reheat, _context.Rng.Unit());
            Resume();
            _scale = Enumerable.Range(0, StepsInSweep).Average(_ => Math.Abs(_plan.Propose(_context.Rng)));
            _annealer.Begin(until: 1, Length * count * count * count * StepWork);
        }

        _annealer.Cool(this);
    }

    public void Resume() => _plan.Places = _paused;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Cooling cooling)
    {
        double temperature = _scale * cooling.Between(_hot, Cold);
        Rng rng = _context.Rng;
        for (int step = 0; step < StepsInSweep; step++)
        {
            if (_plan.Propose(rng) is var rise && rise <= rng.Allowance(temperature) && _plan.TryApply())
            {
                _cost += rise;
                (_best, _bestCost) = _cost < _bestCost ? (_plan.Places, _cost) : (_best, _bestCost);
            }
        }

        _steps += StepsInSweep;
    }

    public void Pause(bool over) => _paused = _plan.Places;

    public void Conclude(Incumbent best) => best.Offer(_plan.Layout(_best), shortfall: 0);

    public void KeepIn(Archive archive)
    {
        _annealer.KeepIn(archive);
        archive.Keep(ref _scale, ref _hot);
        archive.Keep(ref _cost, ref _bestCost);
        (_best, _paused) = (archive.Kept(_best), archive.Kept(_paused));
    }
}
