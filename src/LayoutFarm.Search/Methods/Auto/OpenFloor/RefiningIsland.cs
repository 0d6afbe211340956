using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.OpenFloor;

/// <summary>
/// Refines what an evolution has left, beyond what slicing can express. Its rounds start in turn from one of the elite and
/// from the best so far.
/// </summary>
internal sealed class RefiningIsland(
    EvolutionIsland evolution, FloorModel floor, WeightedObjective objective, Rng rng, BudgetMeter meter)
    : IIsland
{
    // The most work of one round, over the cube of the departments. Longer rounds end lower, and reach fewer of the elite.
    private const double RoundWork = 30_000;

    private readonly Refiner _refiner = Refining(new Incumbent(floor), rng, meter);
    private int _rounds;

    public bool Finished => false;

    public double BestObjective => _refiner.BestObjective;

    public double LiveObjective => _refiner.LiveObjective;

    public byte[] RunEpoch(byte[] migrants)
    {
        if (_rounds == 0 || _refiner.Finished)
        {
            RectangleLayout start = _rounds % 2 == 0 ? evolution.Elite(_rounds / 2) : Best();
            _refiner.Start(floor.SketchOf(start), until: 1, RoundWork * floor.Count * floor.Count * floor.Count);
            _rounds++;
        }

        _refiner.Advance();
        return [];
    }

    public Layout BestLayout() => Best();

    public IReadOnlyList<Response> Responses() => objective.Responses(Best());

    public void Save(BinaryWriter writer)
    {
        writer.Write(rng.State);
        writer.Write(_rounds);
        _refiner.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        rng.State = reader.ReadUInt64();
        _rounds = reader.ReadInt32();
        _refiner.Restore(reader);
    }

    private static Refiner Refining(Incumbent best, Rng rng, BudgetMeter meter) =>
        new(best, Refiner.SizingWalkFor(best, rng), meter);

    private RectangleLayout Best() => _refiner.BestLayout ?? evolution.Elite(0);
}
