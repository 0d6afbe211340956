using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Search.Objectives;

namespace LayoutFarm.Search.Refinement;

/// <summary>
/// Boxes that may overlap at a price. Two boxes cover each other by the product of how far one must move along x and along y to
/// get clear. That is their common area, except that a box wholly inside another still feels which way is out.
/// </summary>
internal sealed class Crowd
{
    private readonly float[] _x;
    private readonly float[] _y;
    private readonly float[] _halfWidth;
    private readonly float[] _halfHeight;

    public Crowd(int count)
    {
        int padded = CentreCost.Padded(count);
        (_x, _y, _halfWidth, _halfHeight) = (new float[padded], new float[padded], new float[padded], new float[padded]);
        Stiffness = new float[padded];

        // The padding lies beyond every box.
        Array.Fill(_x, 100);
    }

    /// <summary>A unit of cover costs the sum of the two boxes' stiffnesses.</summary>
    public float[] Stiffness { get; }

    public void Put(int i, in Box box) =>
        (_x[i], _y[i], _halfWidth[i], _halfHeight[i]) = ((float)box.X, (float)box.Y, (float)box.HalfWidth, (float)box.HalfHeight);

    /// <summary>How much more box i would pay in a new place.</summary>
    public float Rise(int i, in Box box)
    {
        ReadOnlySpan<Vector512<float>> x = Sixteen.AsVectors(_x), y = Sixteen.AsVectors(_y), stiffness = Sixteen.AsVectors(Stiffness);
        ReadOnlySpan<Vector512<float>> halfWidth = Sixteen.AsVectors(_halfWidth), halfHeight = Sixteen.AsVectors(_halfHeight);
        Probe before = ProbeOf(i), after = new((float)box.X, (float)box.Y, (float)box.HalfWidth, (float)box.HalfHeight);
        Vector512<float> sum = default, own = Vector512.Create(Stiffness[i]);
        for (int k = 0; k < x.Length; k++)
        {
            sum += Others(stiffness[k] + own, i, k)
                * (after.Cover(x[k], y[k], halfWidth[k], halfHeight[k]) - before.Cover(x[k], y[k], halfWidth[k], halfHeight[k]));
        }

        return sum.Total();
    }

    /// <summary>How much the other boxes among the first <paramref name="count"/> cover box i.</summary>
    public float Covered(int i, int count)
    {
        ReadOnlySpan<Vector512<float>> x = Sixteen.AsVectors(_x), y = Sixteen.AsVectors(_y);
        ReadOnlySpan<Vector512<float>> halfWidth = Sixteen.AsVectors(_halfWidth), halfHeight = Sixteen.AsVectors(_halfHeight);
        Probe box = ProbeOf(i);
        Vector512<float> sum = default;
        for (int k = 0; k * CentreCost.Lanes < count; k++)
        {
            Vector512<float> counted = Vector512.LessThan(Vector512<int>.Indices, Vector512.Create(count - k * CentreCost.Lanes)).AsSingle();
            sum += Others(box.Cover(x[k], y[k], halfWidth[k], halfHeight[k]), i, k) & counted;
        }

        return sum.Total();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Others(Vector512<float> values, int self, int block) =>
        Vector512.AndNot(values, Vector512.Equals(Vector512<int>.Indices, Vector512.Create(self - block * CentreCost.Lanes)).AsSingle());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Probe ProbeOf(int i) => new(_x[i], _y[i], _halfWidth[i], _halfHeight[i]);

    private readonly record struct Probe(float X, float Y, float HalfWidth, float HalfHeight)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<float> Cover(Vector512<float> x, Vector512<float> y, Vector512<float> halfWidth, Vector512<float> halfHeight) =>
            Vector512.MaxNative(halfWidth + Vector512.Create(HalfWidth) - Vector512.Abs(x - Vector512.Create(X)), default)
            * Vector512.MaxNative(halfHeight + Vector512.Create(HalfHeight) - Vector512.Abs(y - Vector512.Create(Y)), default);
    }
}
