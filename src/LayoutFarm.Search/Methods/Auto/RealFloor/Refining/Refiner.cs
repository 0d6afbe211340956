using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Refining;

/// <summary>The exact stage of an island: cools a <see cref="SizingWalk"/> from a given layout, an epoch at a time.</summary>
internal sealed class Refiner
{
    // A step of one walk over all departments slows with their number, so beyond this windows gain more in the same time.
    private const int MostInOneWalk = 45;

    // A short cooling has no time to find its way back from a high temperature. This much work, over the cube of the
    // departments, earns the highest.
    private const double LongCooling = 60_000;

    // The first temperature lies between these. A hotter walk strays further from its sketch, and needs longer to settle.
    private const double Hottest = 0.14;
    private const double Coolest = 0.015;

    // The last temperature, as a share of the first.
    private const double Fall = 0.15;

    private readonly FloorModel _floor;
    private readonly WorkMeter _work;
    private readonly Incumbent _best;
    private readonly IRefiningWalk _walk;
    private BudgetSpan _span;

    /// <summary>The generator may be the island's own. It is the island that saves it.</summary>
    public Refiner(Incumbent best, Rng rng, BudgetMeter meter)
    {
        _floor = best.Floor;
        _best = best;
        _work = new WorkMeter(meter, best.Floor);
        _walk = _floor.Count <= MostInOneWalk ? new SizingWalk(best, rng) : new WindowWalk(best, rng);
    }

    /// <summary>Whether the last cooling is over.</summary>
    public bool Finished => _work.Passed(_span);

    /// <summary>Over all starts so far; infinity until a layout is feasible.</summary>
    public double BestObjective => _best.Objective;

    public double LiveObjective => Math.Min(_best.Objective, _walk.Unreported);

    /// <summary>The best feasible layout, or else the closest attempt; null before the first start.</summary>
    public RectangleLayout? BestLayout => _best.Layout;

    /// <summary>
    /// Sizes a sketch exactly, feasible or not, and begins a cooling. That ends after so much <paramref name="work"/>, or when
    /// the meter reaches <paramref name="until"/>.
    /// </summary>
    public void Start(Sketch sketch, double until, double work)
    {
        long before = _walk.Work;
        _walk.Start(sketch);
        _walk.Report();
        _work.Charge(_walk.Work - before);
        _span = _work.Until(until, work);
    }

    /// <summary>Cools for one epoch.</summary>
    public void Advance()
    {
        long before = _walk.Work;
        _walk.Resume();
        _work.BeginEpoch();
        while (_work.EpochRemains && !Finished)
        {
            _walk.Step(Heat());
            _work.Charge(_walk.Work - before);
            before = _walk.Work;
        }

        _walk.Report();
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteValues([_span]);
        _best.Save(writer);
        _walk.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        reader.ReadValues(new Span<BudgetSpan>(ref _span));
        _best.Restore(reader);
        _walk.Restore(reader);
    }

    private double Heat()
    {
        double share = _work.Share(_span);
        double length = _work.Length(_span, share) / _floor.Volume;
        return Math.Clamp(Hottest * Math.Sqrt(length / LongCooling), Coolest, Hottest) * PortableMath.Pow(Fall, share);
    }
}
