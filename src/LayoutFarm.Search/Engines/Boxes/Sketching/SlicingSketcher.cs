using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>Sketches with slicing trees, which waste no floor but know no obstacles, rigid shapes or homes.</summary>
internal sealed class SlicingSketcher(FloorModel floor, Rng rng, WorkMeter work) : ISketcher
{
    private readonly SlicingChain _chain =
        new(SlicingLandscape.Of(new Plant(floor.Problem, floor.Plant.Prices)), rng, work.Part, work.PerEvaluation);

    public Sketch Sketch => floor.SketchOf(_chain.Layout);

    public long Work => _chain.Work;

    public void Scatter() => _chain.Scatter();

    public void Sweep(Cooling cooling) => _chain.Sweep(cooling);

    public void KeepIn(Archive archive) => _chain.KeepIn(archive);
}
