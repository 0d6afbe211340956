using LayoutFarm.Numerics;

namespace LayoutFarm.Studies.Tuning;

/// <summary>What a candidate has scored: the mean of its runs, with the variance of that mean.</summary>
/// <param name="Place">Its coordinates in each parameter.</param>
/// <param name="Mean">Lower is better.</param>
/// <param name="Variance">Above zero.</param>
internal sealed record Measurement(double[][] Place, double Mean, double Variance);

/// <summary>
/// A Gaussian process with a Matérn 5/2 kernel and a length for each parameter (Rasmussen and Williams, 2006). It lets the runs
/// of each candidate speak for its neighbours, so that few runs rank many candidates.
/// </summary>
internal sealed class Surrogate
{
    // The share of the variance that is each candidate's own. More follows a rugged response better, and pools runs less.
    private const double Roughness = 0.003;

    // The prior of each length, in widths of its range: its median, and the standard deviation of its logarithm.
    private const double UsualLength = 1;
    private const double LengthDoubt = 1.5;

    private static readonly double[] Strides = [4, 2, 1.4];

    private readonly IReadOnlyList<Measurement> _known;
    private readonly double[] _lengths;
    private readonly double _signal;
    private readonly double[][] _cholesky;
    private readonly double[] _weights;
    private readonly double _level;
    private readonly double _misfit;

    private Surrogate(IReadOnlyList<Measurement> known, double[] lengths, double signal)
    {
        (_known, _lengths, _signal) = (known, lengths, signal);
        _cholesky = new double[known.Count][];
        for (int i = 0; i < known.Count; i++)
        {
            double[] row = Forward([.. known.Take(i).Select(other => Covariance(known[i].Place, other.Place)), 0], i);
            double own = signal * Roughness + known[i].Variance;
            row[i] = Math.Sqrt(Math.Max(own, signal + own - Dot(row, row, i)));
            _cholesky[i] = row;
        }

        // The constant level is estimated by generalised least squares.
        double[] ones = Forward([.. known.Select(_ => 1.0)], known.Count);
        double[] means = Forward([.. known.Select(one => one.Mean)], known.Count);
        _level = Dot(ones, means, known.Count) / Dot(ones, ones, known.Count);
        double[] residuals = [.. means.Zip(ones, (mean, one) => mean - _level * one)];
        _misfit = Dot(residuals, residuals, known.Count) / 2 + _cholesky.Sum(row => PortableMath.Log(row[^1]))
            + lengths.Sum(length => Square(PortableMath.Log(length / UsualLength) / LengthDoubt) / 2);
        _weights = Backward(residuals);
    }

    /// <summary>Finds the most probable lengths and variance, by changing one at a time in ever smaller strides.</summary>
    public static Surrogate Fit(IReadOnlyList<Measurement> known)
    {
        double centre = known.Average(one => one.Mean);
        double spread = known.Average(one => Square(one.Mean - centre) + one.Variance);
        var best = new Surrogate(known, [.. known[0].Place.Select(_ => UsualLength)], spread);
        foreach (double stride in Strides)
        {
            for (int changed = 0; changed <= best._lengths.Length; changed++)
            {
                best = best.Improved(changed, stride) ?? best.Improved(changed, 1 / stride) ?? best;
            }
        }

        return best;
    }

    /// <summary>The score to expect of a known candidate, from its own runs and its neighbours'.</summary>
    public double Estimate(int candidate) => _known[candidate].Mean - _known[candidate].Variance * _weights[candidate];

    public double Predict(double[][] place) => _level + Dot(Covariances(place), _weights, _known.Count);

    /// <summary>The prediction, less so many of its standard deviations.</summary>
    public double Hope(double[][] place, double deviations)
    {
        double[] covariances = Covariances(place);
        double predicted = _level + Dot(covariances, _weights, _known.Count);
        double[] explained = Forward(covariances, _known.Count);
        return predicted - deviations * Math.Sqrt(Math.Max(0, _signal - Dot(explained, explained, _known.Count)));
    }

    private static double Square(double value) => value * value;

    private static double Dot(double[] a, double[] b, int count)
    {
        double sum = 0;
        for (int i = 0; i < count; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>This with one length multiplied, or after the last of them the variance; null unless that fits better.</summary>
    private Surrogate? Improved(int changed, double factor)
    {
        var other = new Surrogate(
            _known,
            [.. _lengths.Select((length, i) => i == changed ? length * factor : length)],
            changed == _lengths.Length ? _signal * factor : _signal);
        return other._misfit < _misfit ? other : null;
    }

    private double[] Covariances(double[][] place) => [.. _known.Select(other => Covariance(place, other.Place))];

    private double Covariance(double[][] a, double[][] b)
    {
        double squared = 0;
        for (int parameter = 0; parameter < a.Length; parameter++)
        {
            for (int i = 0; i < a[parameter].Length; i++)
            {
                squared += Square((a[parameter][i] - b[parameter][i]) / _lengths[parameter]);
            }
        }

        double distance = Math.Sqrt(5 * squared);
        return _signal * (1 + distance + distance * distance / 3) * PortableMath.Exp(-distance);
    }

    /// <summary>Solves with the first so many rows of the factor, in place.</summary>
    private double[] Forward(double[] vector, int rows)
    {
        for (int i = 0; i < rows; i++)
        {
            vector[i] = (vector[i] - Dot(_cholesky[i], vector, i)) / _cholesky[i][i];
        }

        return vector;
    }

    /// <summary>Solves with the factor's transpose, in place.</summary>
    private double[] Backward(double[] vector)
    {
        for (int i = vector.Length - 1; i >= 0; i--)
        {
            vector[i] /= _cholesky[i][i];
            for (int j = 0; j < i; j++)
            {
                vector[j] -= _cholesky[i][j] * vector[i];
            }
        }

        return vector;
    }
}
