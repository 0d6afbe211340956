using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Spreading;

/// <summary>
/// Places departments by the two smoothest eigenvectors of the flows' Laplacian. That unfolds a sheet of neighbours without a
/// twist, which no local force can promise. The vectors are found by averaging over partners again and again, with momentum.
/// </summary>
internal sealed class SpectralEmbedding
{
    // Steps and friction go by how many departments a change must cross. Less friction would leave the two waves ringing.
    private const int StepsEach = 14;
    private const double Friction = 7;
    private const int StepsBetweenNormalisings = 4;

    // The least mass of a department. Those without flows have no other, and so hardly count.
    private const double LeastMass = 1e-9;

    private const int WorkPerLink = 2;
    private const int WorkPerDepartment = 6;

    private readonly PairWeight[] _links;
    private readonly double[] _masses;
    private readonly int _steps;
    private readonly double _momentum;

    public SpectralEmbedding(FloorModel floor)
    {
        _links = [.. floor.Links.Where(link => link.B < floor.Count && link.Weight > 0)];
        _masses = [.. floor.Partners.Select(links => LeastMass + links.Sum(link => Math.Max(0, link.Weight)))];
        _steps = StepsBetweenNormalisings * (int)Math.Ceiling(StepsEach * floor.Across / StepsBetweenNormalisings);
        _momentum = Math.Max(0, 1 - Friction / floor.Across);
    }

    /// <summary>What <see cref="Find"/> takes, in units of about a nanosecond.</summary>
    public long Work => 2L * _steps * (WorkPerLink * _links.Length + WorkPerDepartment * _masses.Length);

    /// <summary>Each coordinate has a mean of 0 and a variance of 1. The smoother comes first.</summary>
    public Point[] Find(Rng rng)
    {
        Wave first = new(_masses.Length, rng);
        Wave second = new(_masses.Length, rng);
        double[] level = [.. Enumerable.Repeat(1.0, _masses.Length)];
        double[] forces = new double[_masses.Length];
        for (int step = 1; step <= _steps; step++)
        {
            Smooth(first, forces);
            Smooth(second, forces);
            if (step % StepsBetweenNormalisings == 0)
            {
                first.Add(level, -Product(first.Values, level));
                first.Scale(1 / Math.Sqrt(Product(first.Values, first.Values)));
                second.Add(level, -Product(second.Values, level));
                second.Add(first, -Product(second.Values, first.Values));
                second.Scale(1 / Math.Sqrt(Product(second.Values, second.Values)));
            }
        }

        // The two find their plane long before they part within it, so they are turned to its smoothest direction.
        double mixed = Roughness(first.Values, second.Values);
        double lead = (Roughness(second.Values, second.Values) - Roughness(first.Values, first.Values)) / 2;
        double reach = Math.Sqrt(lead * lead + mixed * mixed);
        double cos = reach > 0 ? Math.Sqrt(Math.Max(0, 1 + lead / reach) / 2) : 1;
        double sin = -double.CopySign(Math.Sqrt(Math.Max(0, 1 - cos * cos)), mixed);
        return [.. first.Values.Zip(second.Values, (x, y) => new Point(cos * x + sin * y, cos * y - sin * x))];
    }

    private double Roughness(double[] a, double[] b) =>
        _links.Sum(link => link.Weight * (a[link.A] - a[link.B]) * (b[link.A] - b[link.B]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Smooth(Wave wave, double[] forces)
    {
        double[] values = wave.Values;
        Array.Clear(forces);
        foreach (PairWeight link in _links)
        {
            double force = link.Weight * (values[link.B] - values[link.A]);
            forces[link.A] += force;
            forces[link.B] -= force;
        }

        for (int i = 0; i < values.Length; i++)
        {
            wave.Velocities[i] = _momentum * wave.Velocities[i] + forces[i] / _masses[i];
            values[i] += wave.Velocities[i];
        }
    }

    // The mean product, weighed by the flows.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Product(double[] a, double[] b)
    {
        double sum = 0, mass = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += _masses[i] * a[i] * b[i];
            mass += _masses[i];
        }

        return sum / mass;
    }

    private sealed class Wave(int count, Rng rng)
    {
        public double[] Values { get; } = [.. Enumerable.Range(0, count).Select(_ => rng.Unit() - 0.5)];

        public double[] Velocities { get; } = new double[count];

        public void Add(double[] values, double factor) => Add(Values, values, factor);

        public void Add(Wave other, double factor)
        {
            Add(Values, other.Values, factor);
            Add(Velocities, other.Velocities, factor);
        }

        public void Scale(double factor)
        {
            Add(Values, Values, factor - 1);
            Add(Velocities, Velocities, factor - 1);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static void Add(double[] sums, double[] values, double factor)
        {
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += factor * values[i];
            }
        }
    }
}
