using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Slicing.Annealing;

/// <summary>
/// Takes a chain through one <see cref="CoolingSchedule"/> after another, in stages. Its owner saves the generator.
/// </summary>
internal sealed class Annealer
{
    // From this part of a cooling on, a chain that has met no feasible tree is pressed towards one.
    private const double Late = 0.7;

    private readonly BudgetMeter _meter;
    private readonly int _stage;
    private CoolingSchedule _cooling;
    private double _startedAt;
    private double _fraction = 1;
    private long _steps;

    public Annealer(SlicingLandscape landscape, Rng rng, BudgetMeter meter)
    {
        _meter = meter;
        _stage = new AnnealingPace(landscape.Model).Stage;
        Best = new BestTree(landscape);
        Chain = new MetropolisChain(landscape, rng, Best);
    }

    public MetropolisChain Chain { get; }

    /// <summary>The best tree since its owner last made it forget.</summary>
    public BestTree Best { get; }

    /// <summary>Whether the last cooling is over, or none has begun.</summary>
    public bool Idle => _fraction >= 1;

    public RectangleLayout BestLayout() => Best.LayoutOr(Chain.Current);

    /// <summary>Begins to cool the tree that the chain now holds.</summary>
    public void Begin(CoolingSchedule cooling)
    {
        _cooling = cooling;
        _startedAt = _meter.Progress;
        _fraction = 0;
        _steps = 0;
    }

    public void Advance()
    {
        int steps = _meter.Spend(_stage);
        Chain.Walk(steps, _cooling.From.Towards(_cooling.To, _fraction));
        _steps += steps;
        double allotted = _cooling.EndsBy - _startedAt;
        _fraction = Math.Max(_steps / _cooling.Length, allotted > 0 ? (_meter.Progress - _startedAt) / allotted : 1);
        if (_fraction > Late && float.IsInfinity(Best.Cost))
        {
            Chain.Press();
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteValues([_cooling]);
        writer.WriteValues([_startedAt, _fraction]);
        writer.Write(_steps);
        Chain.Save(writer);
        Best.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        reader.ReadValues(new Span<CoolingSchedule>(ref _cooling));
        _startedAt = reader.ReadDouble();
        _fraction = reader.ReadDouble();
        _steps = reader.ReadInt64();
        Chain.Restore(reader);
        Best.Restore(reader);
    }
}
