using LayoutFarm.Binary;

namespace LayoutFarm.Search.Sizing.Simplex;

/// <summary>
/// The rows of a linear programme, one for each variable of which holds with equality and so fixes the values. The prices
/// always balance the variables' own costs, so they prove a lower bound at every step: this is the state of a dual simplex
/// method.
/// </summary>
/// <param name="costs">What one unit of each variable costs.</param>
/// <param name="values">The variables, then any constants that rows refer to.</param>
internal sealed class Basis(double[] costs, double[] values)
{
    // Harris's ratio test lets a price overshoot its range by this much, in return for a larger pivot.
    private const double Overshoot = 1e-10;
    private const double SmallestPivot = 1e-8;

    private readonly BasisInverse _inverse = new(costs.Length);
    private readonly int[] _rowAt = new int[costs.Length];
    private readonly double[] _keptValues = new double[costs.Length];
    private Row[] _rows = new Row[64];
    private RowState[] _states = new RowState[64];
    private RowState[] _keptStates = new RowState[64];
    private int _keptCount;

    public int Count { get; private set; }

    public double[] Costs => costs;

    public double[] Values => values;

    public Span<Row> Rows => _rows.AsSpan(0, Count);

    public Span<RowState> States => _states.AsSpan(0, Count);

    public long Work => _inverse.Work;

    public void Clear() => Count = 0;

    public int Add(in Row row, double bound)
    {
        if (Count == _rows.Length)
        {
            Array.Resize(ref _rows, 2 * Count);
            Array.Resize(ref _states, 2 * Count);
            Array.Resize(ref _keptStates, 2 * Count);
        }

        _rows[Count] = row;
        _states[Count] = new RowState { Bound = bound, Place = -1 };
        return Count++;
    }

    /// <summary>Changes a row's bound. The prices stay in balance, which is what makes a warm start possible.</summary>
    public void SetBound(int row, double bound)
    {
        ref RowState state = ref _states[row];
        if (state.Place >= 0 && bound != state.Bound)
        {
            _inverse.Shift(state.Place, bound - state.Bound, values);
        }

        state.Bound = bound;
    }

    /// <summary>Brings a basic row that rounding has moved off its bound back onto it.</summary>
    public void Repair(int row, double excess) => _inverse.Shift(_states[row].Place, -excess, values);

    /// <summary>
    /// Moves a row's price in the direction of its excess, until it reaches the end of its range or a basic row's price does,
    /// whose place it then takes. Returns the rise of the lower bound, which is infinite if the constraints contradict each
    /// other.
    /// </summary>
    public double Enter(int row, double excess)
    {
        _inverse.Express(_rows[row]);
        double sign = Math.CopySign(1, excess);
        double end = excess > 0 ? _rows[row].High : _rows[row].Low;
        (int place, double step) = FirstToBlock(sign, Math.Abs(end - _states[row].Price));
        if (double.IsInfinity(step))
        {
            return step;
        }

        ReadOnlySpan<double> shares = _inverse.Shares;
        foreach (int other in _inverse.Support)
        {
            _states[_rowAt[other]].Price -= sign * step * shares[other];
        }

        _states[row].Price = place < 0 ? end : _states[row].Price + sign * step;
        if (place >= 0)
        {
            int leaving = _rowAt[place];
            _states[leaving].Price = sign * shares[place] > 0 ? _rows[leaving].Low : _rows[leaving].High;
            _states[leaving].Place = -1;
            _states[row].Place = place;
            _rowAt[place] = row;
            _inverse.Pivot(place, excess, values);
        }

        return step * Math.Abs(excess);
    }

    /// <summary>Works out the inverse, the values and the basic prices afresh from the rows that have a place.</summary>
    /// <returns>False if those rows are not independent.</returns>
    public bool Factorise()
    {
        _inverse.MakeIdentity();
        Array.Fill(_rowAt, -1);
        Array.Clear(values, 0, costs.Length);
        for (int row = 0; row < Count; row++)
        {
            if (_states[row].Place >= 0 && !Install(row))
            {
                return false;
            }
        }

        BalancePrices();
        return true;
    }

    /// <summary>
    /// Drops the idle rows from <paramref name="first"/> on, and makes this the state that <see cref="Undo"/> returns to.
    /// </summary>
    public void Keep(int first)
    {
        _keptCount = first;
        for (int row = first; row < Count; row++)
        {
            if (!_states[row].Idle)
            {
                _rows[_keptCount] = _rows[row];
                _states[_keptCount] = _states[row];
                _keptCount++;
            }
        }

        Count = _keptCount;
        States.CopyTo(_keptStates);
        Array.Copy(values, _keptValues, costs.Length);
        _inverse.Keep();
        FindPlaces();
    }

    public void Undo()
    {
        Count = _keptCount;
        Array.Copy(_keptStates, _states, Count);
        Array.Copy(_keptValues, values, costs.Length);
        _inverse.Undo();
        FindPlaces();
    }

    /// <summary>Keeps the rows from the first given on, and the states of all. <see cref="Factorise"/> follows reading.</summary>
    public void KeepIn(Archive archive, int first)
    {
        archive.Keep(to => to.WriteArray<Row>(Rows[first..]), from => Array.ForEach(from.ReadArray<Row>(), row => Add(row, 0)));
        archive.Keep(States);
    }

    private (int Place, double Step) FirstToBlock(double sign, double range)
    {
        ReadOnlySpan<double> shares = _inverse.Shares;
        ReadOnlySpan<int> support = _inverse.Support;
        Span<double> rooms = stackalloc double[support.Length];
        double limit = range;
        for (int k = 0; k < support.Length; k++)
        {
            int row = _rowAt[support[k]];
            double share = sign * shares[support[k]];
            double price = _states[row].Price;
            rooms[k] = double.MaxNative(0, share > 0 ? price - _rows[row].Low : _rows[row].High - price);
            limit = Math.Abs(share) > SmallestPivot ? double.MinNative(limit, (rooms[k] + Overshoot) / Math.Abs(share)) : limit;
        }

        int place = -1;
        double step = range;
        double largest = SmallestPivot;
        for (int k = 0; k < support.Length && limit < range; k++)
        {
            double size = Math.Abs(shares[support[k]]);
            if (rooms[k] <= limit * size && size > largest)
            {
                place = support[k];
                step = rooms[k] / size;
                largest = size;
            }
        }

        return (place, step);
    }

    private bool Install(int row)
    {
        _inverse.Express(_rows[row]);
        int place = -1;
        double largest = 0;
        foreach (int open in _inverse.Support)
        {
            double size = Math.Abs(_inverse.Shares[open]);
            if (_rowAt[open] < 0 && size > largest)
            {
                place = open;
                largest = size;
            }
        }

        if (place >= 0)
        {
            _rowAt[place] = row;
            _states[row].Place = place;
            _inverse.Pivot(place, _rows[row].Sum(values) - _states[row].Bound, values);
        }

        return place >= 0;
    }

    private void BalancePrices()
    {
        double[] force = new double[values.Length];
        costs.CopyTo(force, 0);
        for (int row = 0; row < Count; row++)
        {
            for (int k = 0; k < Row.Length; k++)
            {
                force[_rows[row].Variables[k]] += _rows[row].Factors[k] * _states[row].Price;
            }
        }

        for (int variable = 0; variable < costs.Length; variable++)
        {
            _inverse.Express(Row.Of((variable, 1)));
            foreach (int place in _inverse.Support)
            {
                _states[_rowAt[place]].Price -= force[variable] * _inverse.Shares[place];
            }
        }
    }

    private void FindPlaces()
    {
        for (int row = 0; row < Count; row++)
        {
            if (_states[row].Place >= 0)
            {
                _rowAt[_states[row].Place] = row;
            }
        }
    }
}
