using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LayoutFarm.Search.Sizing.Simplex;

internal static class LaneMask
{
    /// <summary>One bit for each lane in which a comparison held, which <see cref="Vector"/> itself does not offer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(Vector<long> comparison) => Vector<long>.Count switch
    {
        8 => (uint)comparison.AsVector512().ExtractMostSignificantBits(),
        4 => comparison.AsVector256().ExtractMostSignificantBits(),
        _ => comparison.AsVector128().ExtractMostSignificantBits(),
    };
}
