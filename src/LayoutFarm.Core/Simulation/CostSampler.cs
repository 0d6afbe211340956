using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;

namespace LayoutFarm.Simulation;

/// <summary>
/// Draws a weighted sum of independent quantities. Each sample of a batch has its own lane and stream, and no sum
/// crosses lanes, so the bits are the same at every vector width.
/// </summary>
internal sealed class CostSampler
{
    public const int Batch = 64;

    private readonly uint[] _streams = new uint[SimdRng.WordsPerLane * Batch];
    private readonly float[] _deviations = new float[Batch];
    private readonly float[] _uniformSpans;
    private readonly (float Sd, float Limit)[] _normals;
    private readonly (float Rise, float Fall, float Mean)[] _triangles;

    // Only deviations from the mean are summed in single precision, in units of the largest of them.
    private readonly double _unit;

    public CostSampler(IEnumerable<(Quantity Amount, double Weight)> terms, Rng rng)
    {
        (Quantity Amount, double Weight)[] uncertain = [.. terms.Where(term => term.Amount.Sd > 0)];
        _unit = uncertain.Select(term => term.Amount.Sd * term.Weight).Append(double.Epsilon).Max();
        _uniformSpans = Terms((UniformQuantity q, double scale) => (float)((q.Max - q.Min) * scale));
        _normals = Terms((NormalQuantity q, double scale) => ((float)(q.Sd * scale), (float)(q.Mean * scale)));
        _triangles = Terms((TriangularQuantity q, double scale) =>
        {
            double rise = (q.Mode - q.Min) * scale, fall = (q.Max - q.Mode) * scale;
            return ((float)rise, (float)fall, (float)((rise - fall) / 6));
        });

        for (int i = 0; i < _streams.Length; i++)
        {
            _streams[i] = (uint)rng.Next();
        }

        TTerm[] Terms<TQuantity, TTerm>(Func<TQuantity, double, TTerm> convert)
            where TQuantity : Quantity =>
            [.. uncertain.Where(term => term.Amount is TQuantity)
                .Select(term => convert((TQuantity)term.Amount, term.Weight / _unit))];
    }

    /// <summary>Fills <paramref name="sums"/> with up to a batch of samples around the known mean.</summary>
    public void Draw(double mean, Span<double> sums)
    {
        for (int first = 0; first < Batch; first += Vector<float>.Count)
        {
            DrawLanes(first);
        }

        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = Math.Max(0, mean + _deviations[i] * _unit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawLanes(int first)
    {
        var rng = new SimdRng(_streams, first);
        Vector<float> sum = Vector<float>.Zero;
        foreach (float span in _uniformSpans)
        {
            sum += rng.NextCentred() * span;
        }

        foreach ((float sd, float limit) in _normals)
        {
            sum += Vector.ClampNative(rng.NextNormal() * sd, new Vector<float>(-limit), new Vector<float>(limit));
        }

        // A triangular draw is a blend of the larger and the smaller of two uniform ones (Stein and Keblis 2009).
        foreach ((float rise, float fall, float mean) in _triangles)
        {
            Vector<float> a = rng.NextCentred(), b = rng.NextCentred();
            sum += Vector.MaxNative(a, b) * rise + Vector.MinNative(a, b) * fall - new Vector<float>(mean);
        }

        rng.Store(_streams, first);
        sum.CopyTo(_deviations, first);
    }
}
