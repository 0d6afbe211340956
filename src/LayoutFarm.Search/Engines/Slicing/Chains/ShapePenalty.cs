using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>
/// Charges each department for the length by which it is too long. Each has its own price, which rises while it breaks
/// its limit and falls while it keeps it, so that only the departments that gain by being thin are held hard.
/// </summary>
internal sealed class ShapePenalty
{
    // Single precision must not turn away a side that is exactly at its limit. SlicingLayout.Fits has the last word.
    private const double Tolerance = 2e-6;

    // How much a price changes at a time: when steered, and when pressed. Faster prices reach a feasible tree sooner, and
    // shake the chain more.
    private const float Gain = 0.015f;
    private const float Pressure = 0.4f;

    // A price stays above this share of its first, so that it can soon rise again, and below what would swamp the cost.
    private const float LowestPrice = 0.05f;
    private const float HighestPrice = 1000;

    // A first price is an even part and a part for the department's flows. Higher ones keep shapes, and block good moves.
    private const double EvenPrice = 1.5;
    private const double PricePerFlow = 1.75;

    private readonly float[] _longest, _firstPrices;

    public ShapePenalty(SlicingLandscape landscape)
    {
        Problem problem = landscape.Model.Problem;
        int count = problem.Departments.Count;
        _longest = new float[CentreCost.Padded(count)];
        Penalties = new(CentreCost.Padded(count));
        foreach ((int i, Department department) in problem.Departments.Index())
        {
            // A department is stretched a little where the free floor is too small for a filler.
            double stretch = landscape.Model.Fillers > 0 ? 1 : Math.Sqrt(problem.Site.Area / problem.DepartmentArea);
            double longest = stretch * department.Area / department.NarrowestSide;
            _longest[i] = (float)(Math.Min(1, longest / problem.Site.LongSide) + Tolerance);
        }

        _firstPrices = [.. landscape.Forecast.Totals.Select(total => (float)(EvenPrice / count + PricePerFlow * total))];
        Reset();
    }

    /// <summary>The whole state: one price for each department, padded with zeros.</summary>
    public Penalties Penalties { get; }

    public void Reset() => _firstPrices.CopyTo(Penalties.Prices, 0);

    /// <summary>Zero for a tree that keeps every limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe float Of(SlicingTree tree)
    {
        Vector512<float> sum = Vector512<float>.Zero;
        fixed (float* widths = tree.Widths, heights = tree.Heights, longest = &_longest[0], prices = &Penalties.Prices[0])
        {
            for (nint i = 0; i < _longest.Length; i += CentreCost.Lanes)
            {
                Vector512<float> side = Vector512.MaxNative(Vector512.Load(widths + i), Vector512.Load(heights + i));
                Vector512<float> excess = Vector512.MaxNative(side - Vector512.Load(longest + i), Vector512<float>.Zero);
                sum += Vector512.Load(prices + i) * excess;
            }
        }

        return sum.Total();
    }

    /// <summary>Nudges the prices towards those at which so many departments break their limits on average.</summary>
    public void Steer(SlicingTree tree, float tolerated) => Adjust(tree, Gain, Math.Min(0.5f, tolerated / _firstPrices.Length));

    public void Press(SlicingTree tree) => Adjust(tree, Pressure, share: 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Adjust(SlicingTree tree, float gain, float share)
    {
        var steering = new Steering(Rise: 1 + gain * (1 - share), Fall: 1 - gain * share, Least: 0, HighestPrice);
        for (int i = 0; i < _firstPrices.Length; i++)
        {
            bool broken = float.MaxNative(tree.Widths[i], tree.Heights[i]) > _longest[i];
            Penalties.Steer(i, broken, steering with { Least = LowestPrice * _firstPrices[i] });
        }
    }
}
