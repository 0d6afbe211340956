using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Boxes.Refining;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Tests.Search.Support;

internal static class Sized
{
    /// <summary>The layout as a chain sizes it before its first step: the same relative positions, at their best.</summary>
    public static RectangleLayout Exactly(Problem plant, PairWeight[] weights, RectangleLayout layout)
    {
        var compiled = new Plant(plant, Prices.Of(plant, _ => weights));
        var best = new Incumbent(compiled);
        var chain = new SizingChain(FloorModel.Of(compiled), best, new Rng(0));
        chain.Start(FloorModel.Of(compiled).SketchOf(layout), work: 0);
        chain.Pause(over: true);
        return (RectangleLayout)best.Layout;
    }
}
