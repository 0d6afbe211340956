using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Slicing.Annealing;

namespace LayoutFarm.Search.Methods.Anneal;

/// <summary>One chain that cools from a random layout, again and again, and keeps the best that it meets.</summary>
internal sealed class AnnealIsland(
    SlicingLandscape landscape, WeightedObjective objective, CoolingSchedule cooling, Rng rng, BudgetMeter meter)
    : IIsland
{
    private readonly Annealer _annealer = new(landscape, rng, meter);

    public bool Finished => landscape.Model.Leaves == 1;

    public double BestObjective => _annealer.Best.Objective;

    public double LiveObjective => BestObjective;

    public byte[] RunEpoch(byte[] migrants)
    {
        long end = meter.Evaluations + new AnnealingPace(landscape.Model).Epoch;
        while (meter.Evaluations < end && !meter.Exhausted)
        {
            if (_annealer.Idle)
            {
                _annealer.Chain.Scatter();
                _annealer.Begin(cooling);
            }

            _annealer.Advance();
        }

        return [];
    }

    public Layout BestLayout() => _annealer.BestLayout();

    public IReadOnlyList<Response> Responses() => objective.Responses(BestLayout());

    public void Save(BinaryWriter writer)
    {
        writer.Write(rng.State);
        _annealer.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        rng.State = reader.ReadUInt64();
        _annealer.Restore(reader);
    }
}
