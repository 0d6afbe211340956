using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;

namespace LayoutFarm.Search.Refinement;

/// <summary>
/// Sketches with slicing trees, which waste no floor but know nothing of obstacles, rigid shapes or today's places.
/// </summary>
internal sealed class SlicingSketcher : ISketcher
{
    private readonly Floor _floor;
    private readonly BestTree _best;
    private readonly Chain _chain;
    private readonly int _steps;

    public SlicingSketcher(Floor floor, Landscape landscape, Rng rng)
    {
        _floor = floor;
        _best = new BestTree(landscape);
        _steps = new Pace(landscape.Model).Stage;
        _chain = new Chain(landscape, rng, _best);
        _chain.Scatter();
    }

    public Sketch Sketch => _floor.SketchOf(_best.LayoutOr(_chain.Current));

    public long SweepWork => _steps * Effort.WorkInEvaluation(_floor.Problem);

    public void Scatter()
    {
        _best.Forget();
        _chain.Scatter();
    }

    public void Sweep(double share) => _chain.Walk(_steps, Heat.Molten.Towards(Heat.Frozen, share));

    public void Save(BinaryWriter writer)
    {
        _chain.Save(writer);
        _best.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        _chain.Restore(reader);
        _best.Restore(reader);
    }
}
