using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LayoutFarm.Search.Model.Kernels;

/// <summary>A distance as a type, so that each kernel is compiled once for each.</summary>
internal interface IMetric
{
    static abstract Vector512<float> Length(Vector512<float> dx, Vector512<float> dy);
}

internal readonly struct Rectilinear : IMetric
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Length(Vector512<float> dx, Vector512<float> dy) => Vector512.Abs(dx) + Vector512.Abs(dy);
}

internal readonly struct Euclidean : IMetric
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Length(Vector512<float> dx, Vector512<float> dy) => Vector512.Sqrt(dx * dx + dy * dy);
}
