using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LayoutFarm.Search.Model.Kernels;

/// <summary>
/// The kernels keep sixteen partial sums at every vector width, so that all processors round alike. Where vectors are
/// narrower, the runtime does each <see cref="Vector512{T}"/> operation in halves.
/// </summary>
internal static class PartialSums
{
    /// <summary>Adds the lanes in one fixed order, which <see cref="Vector512.Sum"/> does not promise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Total(this Vector512<float> sums)
    {
        Vector256<float> eight = sums.GetLower() + sums.GetUpper();
        Vector128<float> four = eight.GetLower() + eight.GetUpper();
        return four[0] + four[2] + (four[1] + four[3]);
    }
}
