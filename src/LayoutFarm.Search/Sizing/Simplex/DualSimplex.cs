using System.Runtime.CompilerServices;
using LayoutFarm.Cancellation;

namespace LayoutFarm.Search.Sizing.Simplex;

/// <summary>
/// Solves a programme whose rows are written only once they are broken, starting from the basis of a similar one. Its lower
/// bound only rises, so a programme that cannot reach a given cost is given up early.
/// </summary>
/// <param name="basis">The rows so far, with prices in balance.</param>
/// <param name="addBrokenRows">Adds rows that the present values break.</param>
/// <param name="stride">How far a released row first gives way.</param>
internal sealed class DualSimplex(Basis basis, Action addBrokenRows, double stride)
{
    private const double Far = 1e9;

    // Rounds beyond one for each row. More rescue the odd slow programme, and waste longer on one that circles.
    private const int SpareRounds = 100;

    // The estimated work for each row.
    private const int WorkToPrice = 3;
    private const int WorkToRecheck = 4;

    private readonly List<int> _released = [];
    private int[] _broken = [];
    private int _brokenCount;
    private double _tolerance;
    private long _work;

    public long Work => _work + basis.Work;

    /// <summary>Takes a row out of the next <see cref="Solve"/>.</summary>
    public void Release(int row)
    {
        basis.States[row].Released = true;
        _released.Add(row);
    }

    /// <summary>The least cost; infinity if that is above <paramref name="cutoff"/> or takes too many rounds to find.</summary>
    public double Solve(double tolerance, double cutoff)
    {
        _tolerance = tolerance;
        int mostRounds = SpareRounds + basis.Count;
        double give = stride;
        for (int round = 0; round < mostRounds; round++, give = Math.Min(1, 2 * give))
        {
            Interruption.Check();
            bool proven = !Loosen(give);
            addBrokenRows();
            double bound = Price(ref proven);
            if (proven && _brokenCount == 0 && bound <= cutoff)
            {
                return bound;
            }

            double limit = proven ? cutoff : double.MaxValue;
            int steps = 2 * _brokenCount;
            while (steps-- > 0 && bound <= limit && MostBroken() is ( >= 0 and var row, var excess))
            {
                Interruption.Check();
                bound += basis.Enter(row, excess);
            }

            if (!(bound <= limit))
            {
                break;
            }
        }

        _released.Clear();
        return double.PositiveInfinity;
    }

    // A row that carries a price cannot just vanish. Its bound recedes until other rows have taken over its load.
    private bool Loosen(double give)
    {
        for (int k = _released.Count - 1; k >= 0; k--)
        {
            int row = _released[k];
            bool idle = basis.States[row].Idle;
            basis.SetBound(row, idle ? Far : basis.Rows[row].Sum(basis.Values) + give);
            if (idle)
            {
                _released.RemoveAt(k);
            }
        }

        return _released.Count > 0;
    }

    private double Price(ref bool proven)
    {
        ReadOnlySpan<Row> rows = basis.Rows;
        ReadOnlySpan<RowState> states = basis.States;
        double[] values = basis.Values, costs = basis.Costs;
        if (_broken.Length < rows.Length)
        {
            _broken = new int[2 * rows.Length];
        }

        int[] broken = _broken;
        double bound = 0;
        int count = 0;
        for (int variable = 0; variable < costs.Length; variable++)
        {
            bound += costs[variable] * values[variable];
        }

        for (int row = 0; row < rows.Length; row++)
        {
            double excess = rows[row].Sum(values) - states[row].Bound;
            bound += states[row].Price * excess;
            broken[count] = row;
            count += Breaks(rows[row], states[row], excess) ? 1 : 0;
        }

        _brokenCount = count;
        _work += WorkToPrice * rows.Length + costs.Length;
        foreach (int row in broken.AsSpan(0, count))
        {
            if (states[row].Place >= 0)
            {
                basis.Repair(row, rows[row].Sum(values) - states[row].Bound);
                proven = false;
            }
        }

        return bound;
    }

    private (int Row, double Excess) MostBroken()
    {
        ReadOnlySpan<Row> rows = basis.Rows;
        ReadOnlySpan<RowState> states = basis.States;
        double[] values = basis.Values;
        int worst = -1;
        double worstExcess = 0;
        int count = 0;
        foreach (int row in _broken.AsSpan(0, _brokenCount))
        {
            double excess = rows[row].Sum(values) - states[row].Bound;
            if (states[row].Place < 0 && Breaks(rows[row], states[row], excess))
            {
                _broken[count++] = row;
                if (Math.Abs(excess) > Math.Abs(worstExcess))
                {
                    worst = row;
                    worstExcess = excess;
                }
            }
        }

        _work += WorkToRecheck * _brokenCount;
        _brokenCount = count;
        return (worst, worstExcess);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Breaks(in Row row, in RowState state, double excess) =>
        (excess > _tolerance & state.Price < row.High) | (excess < -_tolerance & state.Price > row.Low)
        | (state.Place >= 0 & Math.Abs(excess) > _tolerance);
}
