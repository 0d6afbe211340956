using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>
/// What each link costs in an <see cref="Arrangement"/>, and what a step would change. A step lifts some departments, gives them
/// new ports, and is then priced.
/// </summary>
internal sealed class TripCosts
{
    // The estimated work of pricing one end, and each block of its links.
    private const int WorkPerEnd = 10;
    private const int WorkPerBlock = 2;

    private readonly int[] _entrances;
    private readonly LinkBlocks _links;
    private readonly TripTable _table;
    private readonly Fronts[] _fronts;
    private readonly Fronts[] _tried;
    private readonly float[] _costs;
    private readonly float[] _triedCosts;

    // For each end, the share of a link to it that is counted. One between two lifted ends is met from both sides.
    private readonly float[] _shares;
    private readonly int[] _lifted;
    private int _count;

    public TripCosts(AisleModel model)
    {
        _entrances = model.Entrances;
        _links = model.Links;
        _table = new(model);
        _fronts = new Fronts[_links.Ends];
        _tried = new Fronts[_links.Ends];
        _costs = new float[_links.Weights.Length];
        _triedCosts = new float[_links.Weights.Length];
        _shares = [.. Enumerable.Repeat(1f, _links.Stride)];
        _lifted = new int[_links.Ends];
    }

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    public ref readonly Fronts this[int department] => ref _fronts[department];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lift(int department)
    {
        _lifted[_count++] = department;
        _tried[department].Count = 0;
        if (_entrances[department] is var entrance && entrance != department)
        {
            _lifted[_count++] = entrance;
            _tried[entrance].Count = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int department, in Port port)
    {
        (float down, float up) = ((float)(port.Inside + port.Along), (float)(port.Inside - port.Along));
        if (port.Use != DoorUse.In)
        {
            _tried[department].Add(port.Aisle, down, up);
        }

        if (_entrances[department] is var entrance && entrance != department && port.Use != DoorUse.Out)
        {
            _tried[entrance].Add(port.Aisle, down, up);
        }
    }

    /// <summary>In place of its ports, where there are no aisles.</summary>
    public void Add(int department, Point centre) => _tried[department].Add(0, (float)centre.X, (float)centre.Y);

    /// <summary>Takes every department, each of which is lifted, to a new skeleton.</summary>
    public void Load(Skeleton skeleton)
    {
        _table.Clear(skeleton);
        for (int end = 0; end < _fronts.Length; end++)
        {
            _table.Locate(ref _tried[end]);
            _table.Replace(end, default, _tried[end]);
        }

        Price();
        _tried.CopyTo(_fronts, 0);
        _triedCosts.CopyTo(_costs, 0);
        _count = 0;
    }

    /// <summary>About what the step would add: trips between the lifted stay as they are. It ends the step.</summary>
    public double Forecast()
    {
        foreach (int end in Lifted)
        {
            _table.Locate(ref _tried[end]);
            _shares[end] = 0;
        }

        double rise = Price();
        End();
        return rise;
    }

    /// <summary>What the step adds. It must then be kept or undone.</summary>
    public double Try()
    {
        foreach (int end in Lifted)
        {
            _table.Locate(ref _tried[end]);
            _table.Replace(end, _fronts[end], _tried[end]);
            _shares[end] = 0.5f;
        }

        return Price();
    }

    public void Keep()
    {
        foreach (int end in Lifted)
        {
            _fronts[end] = _tried[end];
            foreach ((int own, int partners) in _links.Slots[end])
            {
                _costs[own] = _costs[partners] = _triedCosts[own];
            }
        }

        End();
    }

    public void Undo()
    {
        foreach (int end in Lifted)
        {
            _table.Replace(end, _tried[end], _fronts[end]);
        }

        End();
    }

    public double Total()
    {
        Vector256<double> sum = default;
        for (int slot = 0; slot < _costs.Length; slot += LinkBlocks.Lanes)
        {
            (Vector256<double> low, Vector256<double> high) = Vector256.Widen(Vector256.Create(_costs, slot));
            sum += low + high;
        }

        return (sum[0] + sum[1] + sum[2] + sum[3]) / 2;
    }

    public double Between(int from, int to) => from == to ? 0
        : _table.Trips(_fronts[from], _entrances[to] / LinkBlocks.Lanes * LinkBlocks.Lanes)[_entrances[to] % LinkBlocks.Lanes];

    private ReadOnlySpan<int> Lifted => _lifted.AsSpan(0, _count);

    private void End()
    {
        foreach (int end in Lifted)
        {
            _shares[end] = 1;
        }

        _count = 0;
    }

    // Eight partial sums, added in one order, so that every processor rounds alike.
    private double Price()
    {
        ref float weights = ref MemoryMarshal.GetArrayDataReference(_links.Weights);
        ref float costs = ref MemoryMarshal.GetArrayDataReference(_costs);
        ref float tried = ref MemoryMarshal.GetArrayDataReference(_triedCosts);
        ref float shares = ref MemoryMarshal.GetArrayDataReference(_shares);
        ref int columns = ref MemoryMarshal.GetArrayDataReference(_links.Columns);
        Vector256<float> rise = default;
        int blocks = 0;
        foreach (int end in Lifted)
        {
            ref Fronts fronts = ref _tried[end];
            (int first, int last) = (_links.FirstBlock[end], _links.FirstBlock[end + 1]);
            blocks += last - first;
            for (int block = first; block < last; block++)
            {
                int column = Unsafe.Add(ref columns, block);
                nuint slot = (nuint)block * LinkBlocks.Lanes;
                Vector256<float> cost = _table.Trips(fronts, column) * Vector256.LoadUnsafe(ref weights, slot);
                cost.StoreUnsafe(ref tried, slot);
                rise += (cost - Vector256.LoadUnsafe(ref costs, slot)) * Vector256.LoadUnsafe(ref shares, (nuint)column);
            }
        }

        Work += WorkPerEnd * _count + WorkPerBlock * blocks;
        Vector128<float> half = rise.GetLower() + rise.GetUpper();
        return half[0] + half[1] + (half[2] + half[3]);
    }
}
