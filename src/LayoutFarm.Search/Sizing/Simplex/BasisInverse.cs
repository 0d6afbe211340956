using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LayoutFarm.Search.Sizing.Simplex;

/// <summary>
/// The inverse of the matrix of the basic rows, written out in full with one line for each variable. A layout's is small and
/// mostly zero, so updating it in place beats factorising. Nothing is summed across lanes, so every vector width rounds alike.
/// </summary>
internal sealed class BasisInverse
{
    // Entries below this are what cancellation left behind.
    private const double Noise = 1e-11;
    private const int WidestVector = 8;

    // One entry updated on its own takes about as long as this many in vectors.
    private const int SparseOverhead = 6;

    // The estimated work of each operation, apart from its whole lines.
    private const int WorkToExpress = 30;
    private const int WorkPerEntry = 4;
    private const int WorkToCopy = 8;

    private readonly int _size;
    private readonly int _stride;
    private readonly double[] _entries;
    private readonly double[] _kept;
    private readonly bool[] _changed;
    private readonly double[] _shares;
    private readonly int[] _support;
    private readonly int[] _moving;
    private int _supportCount;

    public BasisInverse(int size)
    {
        // An odd number of cache lines keeps a column from crowding into one cache set.
        _size = size;
        _stride = ((size + WidestVector - 1) / WidestVector | 1) * WidestVector;
        _entries = new double[(size + 1) * _stride];
        _kept = new double[size * _stride];
        _changed = new bool[size];
        _shares = new double[_stride];
        _support = new int[_stride];
        _moving = new int[size];
    }

    /// <summary>The work done so far, in units of about a nanosecond, counted and not timed.</summary>
    public long Work { get; private set; }

    /// <summary>The last expressed row as a sum of the basic rows: the share of each, by its place.</summary>
    public ReadOnlySpan<double> Shares => _shares;

    /// <summary>The places whose share is not zero.</summary>
    public ReadOnlySpan<int> Support => _support.AsSpan(0, _supportCount);

    public void MakeIdentity()
    {
        Array.Clear(_entries);
        Array.Fill(_changed, true);
        for (int variable = 0; variable < _size; variable++)
        {
            _entries[variable * _stride + variable] = 1;
        }
    }

    /// <summary>
    /// Finds the <see cref="Shares"/> of a row. Constants, which follow the variables, share one line of zeros.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Express(in Row row)
    {
        ReadOnlySpan<Vector<double>> a = Line(row.Variables[0]), b = Line(row.Variables[1]);
        ReadOnlySpan<Vector<double>> c = Line(row.Variables[2]), d = Line(row.Variables[3]);
        Vector<double> p = new(row.Factors[0]), q = new(row.Factors[1]), r = new(row.Factors[2]), s = new(row.Factors[3]);
        Span<Vector<double>> shares = MemoryMarshal.Cast<double, Vector<double>>(_shares.AsSpan());
        int[] support = _support;
        int count = 0;
        for (int k = 0; k < shares.Length; k++)
        {
            Vector<double> share = a[k] * p + b[k] * q + (c[k] * r + d[k] * s);
            Vector<long> real = Vector.GreaterThan(Vector.Abs(share), new Vector<double>(Noise));
            shares[k] = share & Vector.AsVectorDouble(real);
            for (uint lanes = LaneMask.Of(real); lanes != 0; lanes &= lanes - 1)
            {
                support[count++] = k * Vector<double>.Count + BitOperations.TrailingZeroCount(lanes);
            }
        }

        _supportCount = count;
        Work += WorkToExpress + _stride / 2 + WorkPerEntry * count;
    }

    /// <summary>Moves the values so that the sum of the basic row at one place rises, and no other's changes.</summary>
    public void Shift(int place, double rise, double[] values)
    {
        for (int variable = 0; variable < _size; variable++)
        {
            values[variable] += _entries[variable * _stride + place] * rise;
        }

        Work += _size;
    }

    /// <summary>
    /// Puts the last expressed row in a place, and moves the values so that its sum falls by <paramref name="excess"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pivot(int place, double excess, double[] values)
    {
        double[] entries = _entries;
        int[] moving = _moving;
        int count = 0;
        for (int variable = 0, at = place; variable < moving.Length; variable++, at += _stride)
        {
            moving[count] = variable;
            count += Math.Abs(entries[at]) > Noise ? 1 : 0;
        }

        double scale = 1 / _shares[place];
        bool sparse = _supportCount * SparseOverhead < _stride;
        foreach (int variable in moving.AsSpan(0, count))
        {
            Span<double> line = entries.AsSpan(variable * _stride, _stride);
            double factor = line[place] * scale;
            Subtract(line, factor, sparse);
            line[place] = factor;
            values[variable] -= factor * excess;
            _changed[variable] = true;
        }

        Work += _size + count * (WorkPerEntry + (sparse ? _supportCount : _stride / SparseOverhead));
    }

    public void Keep() => CopyChanged(_entries, _kept);

    /// <summary>Returns to the last <see cref="Keep"/>.</summary>
    public void Undo() => CopyChanged(_kept, _entries);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Subtract(Span<double> line, double factor, bool sparse)
    {
        if (sparse)
        {
            double[] each = _shares;
            foreach (int place in Support)
            {
                line[place] -= each[place] * factor;
            }

            return;
        }

        Span<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(line);
        ReadOnlySpan<Vector<double>> shares = MemoryMarshal.Cast<double, Vector<double>>(_shares.AsSpan(0, line.Length));
        for (int k = 0; k < blocks.Length; k++)
        {
            blocks[k] -= shares[k] * factor;
        }
    }

    private void CopyChanged(double[] from, double[] to)
    {
        for (int variable = 0; variable < _size; variable++)
        {
            if (_changed[variable])
            {
                Array.Copy(from, variable * _stride, to, variable * _stride, _stride);
                _changed[variable] = false;
                Work += WorkToCopy + _stride / SparseOverhead;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Vector<double>> Line(int variable) =>
        MemoryMarshal.Cast<double, Vector<double>>(_entries.AsSpan(Math.Min(variable, _size) * _stride, _stride));
}
