using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Swaps;

/// <summary>Cools the incumbent plan once, by swaps of <see cref="InterchangeableDepartments"/>.</summary>
internal sealed class SwapStage : IStage, IChain
{
    // Longer sweeps spend less on upkeep, and cool in coarser steps.
    private const int StepsInSweep = 256;

    // The first and last temperatures, as shares of the mean size of a swap's rise.
    private const double Hot = 0.3;
    private const double Cold = 0.02;

    // The estimated work of a step, and of each partner of its departments.
    private const int WorkPerStep = 80;
    private const int WorkPerPartner = 6;

    private readonly StageContext _context;
    private readonly Annealer _annealer;
    private readonly SwapPlan _plan;
    private readonly Rectangle[] _best;
    private readonly long _sweepWork;
    private double _scale;

    // Both are counted from the cost of the plan that it started from.
    private double _cost;
    private double _bestCost;

    public SwapStage(StageContext context)
    {
        _context = context;
        _annealer = new Annealer(context.Work);
        _plan = new SwapPlan(context.Plant, (PlanLayout)context.Best.Layout!);
        _best = [.. _plan.Boxes];
        _sweepWork = (long)(StepsInSweep * (WorkPerStep + WorkPerPartner * _plan.Partners));
    }

    public long Work { get; private set; }

    public void Advance()
    {
        if (_annealer.Idle)
        {
            _scale = Enumerable.Range(0, StepsInSweep).Average(_ => Math.Abs(_plan.Rise(_plan.Propose(_context.Rng))));
            _annealer.Begin(until: 1);
        }

        _annealer.Cool(this);
    }

    public void Sweep(Cooling cooling)
    {
        double temperature = _scale * cooling.Between(Hot, Cold);
        for (int step = 0; step < StepsInSweep; step++)
        {
            Swap swap = _plan.Propose(_context.Rng);
            if (_plan.Rise(swap) is var rise && rise <= _context.Rng.Allowance(temperature))
            {
                _plan.Apply(swap);
                _cost += rise;
            }

            if (_cost < _bestCost)
            {
                _bestCost = _cost;
                _plan.Boxes.CopyTo(_best, 0);
            }
        }

        Work += _sweepWork;
    }

    public void Conclude(Incumbent best) => best.Offer(_plan.Layout(_best), shortfall: 0);

    public void KeepIn(Archive archive)
    {
        _annealer.KeepIn(archive);
        archive.Keep(ref _scale, ref _cost, ref _bestCost);
        archive.Keep<Rectangle>(_best);
        _plan.Load(archive.Kept(_plan.Boxes));
    }
}
