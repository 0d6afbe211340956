using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>A chain that cools from nothing to a sketch, which is then made exact.</summary>
internal interface ISketcher : IChain
{
    Sketch Sketch { get; }

    /// <summary>Comes before its cooling, unless it is restored.</summary>
    void Scatter();
}
