namespace LayoutFarm.Search.Model.Kernels;

/// <summary>
/// An objective that depends only on the departments' centres, as a search sees it: in single precision, with the
/// site's long side as the unit of length, and with the same bits at every vector width. It keeps no state between calls.
/// </summary>
internal abstract class CentreCost
{
    /// <summary>Coordinate arrays are padded to a multiple of this, with any finite values.</summary>
    public const int Lanes = 16;

    /// <summary>The objective in the problem's own units is <see cref="Of"/> times this.</summary>
    public abstract double Unit { get; }

    public static int Padded(int count) => (count + Lanes - 1) / Lanes * Lanes;

    /// <summary>
    /// The objective of these centres, in the order of the problem's departments. It is scaled so that moving every
    /// pair one unit further apart changes it by about one.
    /// </summary>
    public abstract float Of(ReadOnlySpan<float> x, ReadOnlySpan<float> y);
}
