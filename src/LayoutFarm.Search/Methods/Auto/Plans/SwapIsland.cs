using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Methods.Auto.Plans;

/// <summary>Anneals a plan by swaps, cooling once over its budget. Costs are counted from that of the plan it is given.</summary>
internal sealed class SwapIsland(SwapPlan plan, Rng rng, BudgetMeter meter) : IIsland
{
    // Longer stages and epochs spend less on upkeep, and are slower to cool and to stop.
    private const int StepsInStage = 256;
    private const int StagesInEpoch = 64;

    // The first and last temperatures, as shares of the mean size of a swap's rise.
    private const double Hot = 0.3;
    private const double Cold = 0.02;

    // A rise of so many temperatures passes twice in a billion times, and is refused without a draw.
    private const double Hopeless = 20;

    private readonly Rectangle[] _best = [.. plan.Boxes];
    private readonly double _scale = Enumerable.Range(0, StepsInStage).Average(_ => Math.Abs(plan.Rise(plan.Propose(rng))));
    private double _cost;

    public bool Finished => false;

    public double BestObjective { get; private set; }

    public byte[] RunEpoch(byte[] migrants)
    {
        for (int stage = 0; stage < StagesInEpoch && !meter.Exhausted; stage++)
        {
            double temperature = _scale * Hot * PortableMath.Pow(Cold / Hot, meter.Progress);
            for (int steps = meter.Spend(StepsInStage); steps > 0; steps--)
            {
                Step(temperature);
            }
        }

        return [];
    }

    public Layout BestLayout() => plan.Layout(_best);

    public void Save(BinaryWriter writer)
    {
        writer.Write(rng.State);
        writer.WriteValues<double>([_cost, BestObjective]);
        writer.WriteValues<Rectangle>(_best);
        writer.WriteArray<Rectangle>(plan.Boxes);
    }

    public void Restore(BinaryReader reader)
    {
        rng.State = reader.ReadUInt64();
        _cost = reader.ReadDouble();
        BestObjective = reader.ReadDouble();
        reader.ReadValues<Rectangle>(_best);
        plan.Load(reader.ReadArray<Rectangle>());
    }

    private void Step(double temperature)
    {
        Swap swap = plan.Propose(rng);
        double rise = plan.Rise(swap);
        if (rise > 0 && (rise > Hopeless * temperature || rng.Unit() >= PortableMath.Exp(-rise / temperature)))
        {
            return;
        }

        plan.Apply(swap);
        _cost += rise;
        if (_cost < BestObjective)
        {
            BestObjective = _cost;
            plan.Boxes.CopyTo(_best, 0);
        }
    }
}
