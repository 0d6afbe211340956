namespace LayoutFarm.Search.Sizing;

/// <summary>How closely a <see cref="Sizer"/> meets the constraints.</summary>
/// <param name="Area">The fraction by which an area may fall short.</param>
/// <param name="Length">The fraction of the site's long side by which any row may be broken.</param>
internal readonly record struct SizingAccuracy(double Area, double Length)
{
    private const double RoughArea = 2e-3;

    /// <summary>Enough to compare sketches, at a fraction of the pivots.</summary>
    public static SizingAccuracy Rough => new(RoughArea, 1e-6);

    /// <summary>Ten thousand times finer than the evaluator asks, so that no cost comes from its tolerance.</summary>
    public static SizingAccuracy Exact => new(0, 1e-10);
}
