using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Transforms.Periods;

/// <summary>Makes the island of one step: a search of one period or, given a plan, its annealing by swaps.</summary>
internal delegate IIsland StepSearch(Plant plant, PlanLayout? plan, Rng rng, BudgetMeter meter);

/// <summary>
/// Turns a plan into problems of one period, which the other routes solve: runs of periods, afresh or from the layout next to
/// them. Dynamic programming (Rosenblatt 1986) finds the cheapest path through all the layouts that the ring has found.
/// </summary>
internal sealed class PlanStage(StageContext context, StepSearch search) : IStage
{
    // The estimated work, for each department and leg, of setting a step up and pooling its result.
    private const int WorkPerStep = 1000;

    private readonly PlanStep[] _steps = PlanSteps.For(context.Plant.Problem, context.Ring.Index, context.Ring.Size);
    private readonly List<RectangleLayout> _taken = [];
    private LayoutPool _pool = new(context.Plant);
    private int _step;
    private IIsland? _search;

    // What the search under way was made from, since migrants may change the pool meanwhile.
    private (double Progress, int Unserved, PlanLayout? Plan) _origin;

    public bool Finished => _step == _steps.Length;

    private Problem Problem => context.Plant.Problem;

    public void Advance()
    {
        if (_search is null)
        {
            Add(_step > 0 || Problem.Start is null ? []
                : Problem.EachPeriod().Select(period => new RectangleLayout(period.Start!).WithDoors(period)));
            _origin = (context.Work.Progress, _pool.FirstUnserved, _pool.Best);
            _search = Begin();
        }

        _search.RunEpoch([]);
        if (_search.Finished)
        {
            End(_search.BestLayout());
        }
    }

    public void Conclude(Incumbent best)
    {
        if (_search is not null)
        {
            best.Consider(AsPlan(_search.BestLayout()));
        }
    }

    public byte[] Emigrate()
    {
        byte[] migrants = _taken.Count > 0 ? LayoutCodec.Encode(new PlanLayout(_taken)) : [];
        _taken.Clear();
        return migrants;
    }

    public void Immigrate(byte[] migrants) => Add(((PlanLayout)LayoutCodec.Decode(migrants)).Periods);

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _step, ref _origin.Progress, ref _origin.Unserved);
        _pool.Add(archive.Kept(new PlanLayout(_pool.Layouts))!.Periods.Where(_ => archive.IsReading));
        _origin.Plan = archive.Kept(_origin.Plan);
        _search = archive.Kept(_search is not null) ? _search ?? Begin() : null;
        _search?.KeepIn(archive);
    }

    // Until every period has a layout, each step looks for one that serves the rest.
    private IIsland Begin()
    {
        (double from, int unserved, PlanLayout? plan) = _origin;
        double share = _steps[_step].Weight / _steps[_step..].Sum(step => step.Weight);
        BudgetMeter meter = context.Work.Part.Between(from, share == 1 ? 1 : from + share * (1 - from));
        PeriodSpan? span = plan is null
            ? new(unserved, Problem.Periods.Count - 1, unserved == 0 ? Problem.Current : [])
            : _steps[_step].Span?.Invoke(plan);
        return span is null
            ? search(new Plant(Problem, context.Plant.Prices), plan, context.Rng, meter)
            : search(span.In(context.Plant), null, context.Rng, meter);
    }

    private void End(Layout found)
    {
        _search = null;
        _step++;
        context.Best.Offer(AsPlan(found), shortfall: double.MaxValue);
        Add(found is PlanLayout plan ? plan.Periods : [(RectangleLayout)found]);
        context.Work.Charge((long)WorkPerStep * (Problem.Departments.Count + context.Plant.Legs.Length));
        if (context.Plant.Risk is not null && _pool.Best is { } best)
        {
            context.Pricing.Follow(() => Measures.Of(Problem, best));
            RectangleLayout[] layouts = [.. _pool.Layouts];
            _pool = new(context.Plant);
            Add(layouts);
        }
    }

    private Layout AsPlan(Layout found) => PlanLayout.Joining(Problem, PlanLayout.PeriodsOf(Problem, found));

    private void Add(IEnumerable<RectangleLayout> layouts)
    {
        List<RectangleLayout> taken = _pool.Add(layouts);
        _taken.AddRange(taken.Except(_taken).ToArray());
        if (taken.Count > 0 && _pool.Best is { } best)
        {
            context.Best.Offer(best, shortfall: 0);
        }
    }
}
