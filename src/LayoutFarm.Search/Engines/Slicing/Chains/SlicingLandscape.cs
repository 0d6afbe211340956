using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>What the chains of one search share: their trees, and the objective, with any risk priced exactly.</summary>
internal sealed class SlicingLandscape
{
    // A sweep decodes about this many leaves in all. Longer sweeps read the clock less often, and cool in coarser steps.
    private const int LeavesInSweep = 16_384;
    private const int ShortestSweep = 16;
    private const int LongestSweep = 512;

    // Longer epochs spend less on migration, and are slower to report and to stop.
    private const int SweepsInEpoch = 100;

    private SlicingLandscape(Plant plant)
    {
        PairWeight[] mean = PairWeight.Merge(plant.Mean.Legs[0]);
        Model = new SlicingModel(plant.Problem);
        Cost = plant.Risk?.Kernel(mean) ?? PairCost.For(plant.Problem, mean);
        Forecast = new MoveForecast(Model, PairWeight.Shares(mean, out _));
    }

    public SlicingModel Model { get; }

    public CentreCost Cost { get; }

    /// <summary>It goes by the mean flows, whatever the objective.</summary>
    public MoveForecast Forecast { get; }

    /// <summary>The unit of temperature: about the cost of moving a typical department one place from its partners.</summary>
    public double Step => Model.Pitch * Forecast.Typical;

    /// <summary>The moves between two changes of temperature.</summary>
    public int MovesInSweep => Math.Clamp(LeavesInSweep / Model.Leaves, ShortestSweep, LongestSweep);

    public int MovesInEpoch => SweepsInEpoch * MovesInSweep;

    public static SlicingLandscape Of(Plant plant) => plant.View(own => new SlicingLandscape(own));
}
