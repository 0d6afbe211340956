using System.Runtime.InteropServices;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>
/// Moves walls until the limits that are broken hold, as far as that breaks no other. Each push takes the shortest way, and
/// slides along every limit that it meets: Rosen's projection of the gradient.
/// </summary>
internal sealed class WallPusher(double noise)
{
    // A direction that is shorter than this is only rounding.
    private const double Blocked = 1e-9;

    private readonly List<Limit> _limits = [];
    private double[] _shifts = [];

    // The direction of a push, and the normals of the limits that it has met, made orthonormal.
    private double[] _direction = [];
    private double[] _met = [];
    private int _walls;

    /// <summary>How far each wall has moved.</summary>
    public ReadOnlySpan<double> Shifts => _shifts.AsSpan(0, _walls);

    /// <summary>That of the limits.</summary>
    public int Count => _limits.Count;

    /// <summary>The sum of the lengths by which they are broken.</summary>
    public double Lack
    {
        get
        {
            double lack = 0;
            foreach (ref Limit limit in CollectionsMarshal.AsSpan(_limits))
            {
                lack += double.MaxNative(0, -limit.Spare);
            }

            return lack;
        }
    }

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>Drops all limits.</summary>
    /// <param name="walls">How many there are. The first never moves.</param>
    public void Begin(int walls)
    {
        _walls = walls;
        if (_shifts.Length < walls)
        {
            (_shifts, _direction, _met) = (new double[2 * walls], new double[2 * walls], new double[4 * walls * walls]);
        }

        Array.Clear(_shifts);
        _limits.Clear();
    }

    public void Add(in Limit limit) => _limits.Add(limit);

    public void Push()
    {
        foreach (ref Limit limit in CollectionsMarshal.AsSpan(_limits))
        {
            if (limit.Spare < -noise)
            {
                Mend(ref limit);
            }
        }
    }

    private static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        double sum = 0;
        for (int k = 0; k < one.Length; k++)
        {
            sum += one[k] * other[k];
        }

        return sum;
    }

    private static void Add(Span<double> sum, ReadOnlySpan<double> term, double times)
    {
        for (int k = 0; k < sum.Length; k++)
        {
            sum[k] += times * term[k];
        }
    }

    private void Mend(ref Limit broken)
    {
        Span<Limit> limits = CollectionsMarshal.AsSpan(_limits);
        Span<double> direction = _direction.AsSpan(0, _walls);
        broken.Normal(direction);
        for (int met = 0; broken.Rate(direction) is var gain and > Blocked; met++)
        {
            (double step, int blocker) = (-broken.Spare / gain, -1);
            for (int k = 0; k < limits.Length; k++)
            {
                double loss = -limits[k].Rate(direction);
                if (loss > Blocked && double.MaxNative(0, limits[k].Spare) < step * loss)
                {
                    (step, blocker) = (double.MaxNative(0, limits[k].Spare) / loss, k);
                }
            }

            Add(_shifts.AsSpan(0, _walls), direction, step);
            foreach (ref Limit limit in limits)
            {
                limit.Spare += step * limit.Rate(direction);
            }

            Work += 3 * limits.Length + _walls * (met + 2);
            if (blocker < 0 || met == _walls)
            {
                return;
            }

            Span<double> normal = Meet(limits[blocker], met);
            Add(direction, normal, -Dot(direction, normal));
        }
    }

    private Span<double> Meet(in Limit limit, int before)
    {
        Span<double> normal = _met.AsSpan(before * _walls, _walls);
        limit.Normal(normal);
        for (int k = 0; k < before; k++)
        {
            Span<double> earlier = _met.AsSpan(k * _walls, _walls);
            Add(normal, earlier, -Dot(normal, earlier));
        }

        Add(normal, normal, 1 / Math.Sqrt(Dot(normal, normal)) - 1);
        return normal;
    }
}

/// <summary>What must not fall below zero: a spare length, which grows as two pairs of walls move apart.</summary>
/// <param name="Spare">Negative while it is broken.</param>
/// <param name="Below">The lower wall of the first pair.</param>
/// <param name="Above">Its upper wall.</param>
/// <param name="Weight">What a length between those counts for.</param>
/// <param name="Low">The lower wall of the second pair, between which a length counts once.</param>
/// <param name="High">Its upper wall.</param>
internal record struct Limit(double Spare, int Below, int Above, double Weight = 1, int Low = 0, int High = 0)
{
    /// <summary>How fast the spare length grows as walls move.</summary>
    public readonly double Rate(ReadOnlySpan<double> speeds) =>
        Weight * (speeds[Above] - speeds[Below]) + (speeds[High] - speeds[Low]);

    /// <summary>The direction in which it grows fastest.</summary>
    public readonly void Normal(Span<double> speeds)
    {
        speeds.Clear();
        speeds[Above] += Weight;
        speeds[Below] -= Weight;
        speeds[High]++;
        speeds[Low]--;
        speeds[0] = 0;
    }
}
