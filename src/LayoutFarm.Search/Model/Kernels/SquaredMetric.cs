using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LayoutFarm.Search.Model.Kernels;

/// <summary>The square of a distance, with which the cost kernels sum variances.</summary>
internal readonly struct SquaredMetric<TMetric> : IMetric
    where TMetric : struct, IMetric
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Length(Vector512<float> dx, Vector512<float> dy)
    {
        Vector512<float> length = TMetric.Length(dx, dy);
        return length * length;
    }
}
