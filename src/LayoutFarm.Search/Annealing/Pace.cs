using LayoutFarm.Search.Slicing;

namespace LayoutFarm.Search.Annealing;

/// <summary>Counts of evaluations that take about the same time whatever the size of the problem.</summary>
internal readonly struct Pace(SlicingModel model)
{
    /// <summary>Between two looks at the budget, and two changes of temperature.</summary>
    public int Stage => Math.Clamp(16_384 / model.Leaves, 16, 512);

    public int Epoch => 100 * Stage;
}
