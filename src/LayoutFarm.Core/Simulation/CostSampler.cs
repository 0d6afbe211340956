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
    private readonly (float Shift, float Spread, float Mean)[] _normals;
    private readonly (float Shift, float Spread, float Mean)[] _lognormals;
    private readonly (float Rise, float Fall, float Mean)[] _triangles;

    // Only deviations from the mean are summed in single precision, in units of the largest of them.
    private readonly double _unit;
    private readonly double _ceiling;

    /// <param name="terms">What is summed.</param>
    /// <param name="rng">Seeds the lanes.</param>
    /// <param name="ceiling">The most that a draw may be, for a single term of weight 1.</param>
    public CostSampler(IEnumerable<(Quantity Amount, double Weight)> terms, Rng rng, double ceiling = double.MaxValue)
    {
        _ceiling = ceiling;
        (Quantity Amount, double Weight)[] uncertain = [.. terms.Where(term => term.Amount.Sd > 0)];
        _unit = uncertain.Select(term => term.Amount.Sd * term.Weight).Append(double.Epsilon).Max();
        _uniformSpans = Terms((UniformQuantity q, double scale) => (float)((q.Max - q.Min) * scale));
        (FittedNormal Fit, double Mean, double Scale)[] fitted = [.. uncertain
            .Where(term => term.Amount is NormalQuantity or LognormalQuantity)
            .Select(term => (FittedNormal.Of(term.Amount, ceiling), term.Amount.Mean, term.Weight / _unit))];
        _normals = [.. fitted.Where(term => !term.Fit.IsExponent).Select(term =>
            ((float)(term.Fit.Shift * term.Scale), (float)(term.Fit.Spread * term.Scale), (float)(term.Mean * term.Scale)))];
        _lognormals = [.. fitted.Where(term => term.Fit.IsExponent).Select(term =>
            ((float)term.Fit.Shift, (float)term.Fit.Spread, (float)(term.Mean * term.Scale)))];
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
            sums[i] = Math.Clamp(mean + _deviations[i] * _unit, 0, _ceiling);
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

        foreach ((float shift, float spread, float mean) in _normals)
        {
            sum += Vector.MaxNative(rng.NextNormal() * spread + new Vector<float>(shift), new Vector<float>(-mean));
        }

        foreach ((float shift, float spread, float mean) in _lognormals)
        {
            sum += SimdMath.ExpMinusOne(rng.NextNormal() * spread + new Vector<float>(shift)) * mean;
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
