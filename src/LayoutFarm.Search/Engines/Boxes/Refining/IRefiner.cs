using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Refining;

/// <summary>A chain of exactly sized layouts. At each pause it leaves the incumbent a layout, feasible or not.</summary>
internal interface IRefiner : IChain
{
    /// <summary>The objective of a record that the incumbent is yet to be offered; infinity if there is none.</summary>
    double Unreported => double.PositiveInfinity;

    /// <summary>Comes before its cooling, unless it is restored.</summary>
    /// <param name="sketch">Where to start.</param>
    /// <param name="work">About how much is left of the whole budget.</param>
    void Start(Sketch sketch, double work);
}
