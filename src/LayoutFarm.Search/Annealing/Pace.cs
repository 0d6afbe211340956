using LayoutFarm.Search.Slicing;

namespace LayoutFarm.Search.Annealing;

/// <summary>Counts of evaluations that take about the same time whatever the size of the problem.</summary>
internal readonly struct Pace(SlicingModel model)
{
    /// <summary>Between two looks at the budget, and two changes of temperature.</summary>
    public int Stage => Math.Clamp(16_384 / model.Leaves, 16, 512);

    public int Epoch => 100 * Stage;

    /// <summary>A rough guess at the time of one evaluation, for planning under a time budget.</summary>
    public double Seconds(int pairs) => 1e-9 * (200 + 10 * model.Leaves + 0.2 * pairs);
}
