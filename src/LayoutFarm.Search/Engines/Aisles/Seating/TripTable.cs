using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>
/// The ways from every end of trips to every junction and along every aisle, with a column for each end. A trip stays on an aisle
/// or passes a junction next to its start, so four of the rows give the trips from one front to eight ends at once.
/// </summary>
internal sealed class TripTable(AisleModel model)
{
    private readonly int _stride = model.Links.Stride;
    private readonly bool _euclidean = model.Problem.Distance == Distance.Euclidean;
    private float[] _ways = [];
    private AisleGraph _graph = null!;

    // Where the rows of the aisles begin, which follow those of the junctions in pairs.
    private int _firstAisle;

    public void Clear(Skeleton skeleton)
    {
        _graph = skeleton.Graph;
        _firstAisle = _graph.Junctions * _stride;
        int length = _firstAisle + 2 * Math.Max(1, skeleton.Aisles.Length) * _stride;
        _ways = _ways.Length < length ? new float[length] : _ways;
        _ways.AsSpan(0, length).Fill(model.HasTravel ? AisleGraph.Far : 0);
    }

    /// <summary>Finds the junctions next to each front.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Locate(ref Fronts fronts)
    {
        for (int k = 0; k < fronts.Count && model.HasTravel; k++)
        {
            ref Front front = ref fronts.All[k];
            (Stop low, Stop high) = _graph.Around(front.Aisle, front.Along);
            (front.Low, front.High, front.ToLow, front.ToHigh) =
                (low.Junction, high.Junction, front.To(low.Along), front.To(high.Along));
        }
    }

    /// <summary>Changes an end's column from some fronts to others, which are located.</summary>
    public void Replace(int end, in Fronts before, in Fronts after)
    {
        ref float column = ref _ways[end];
        for (int k = 0; k < before.Count; k++)
        {
            ref float down = ref Unsafe.Add(ref column, RowOf(before.All[k]));
            down = Unsafe.Add(ref down, _stride) = AisleGraph.Far;
        }

        int junctions = _graph.Junctions;
        ref float between = ref MemoryMarshal.GetArrayDataReference(_graph.Between);
        for (int k = 0; k < after.Count; k++)
        {
            ref readonly Front front = ref after.All[k];
            ref float down = ref Unsafe.Add(ref column, RowOf(front));
            down = front.Down;
            Unsafe.Add(ref down, _stride) = front.Up;
            ref float low = ref Unsafe.Add(ref between, front.Low * junctions);
            ref float high = ref Unsafe.Add(ref between, front.High * junctions);
            for (int j = 0; j < junctions; j++)
            {
                ref float way = ref Unsafe.Add(ref column, j * _stride);
                float own = float.MinNative(front.ToLow + Unsafe.Add(ref low, j), front.ToHigh + Unsafe.Add(ref high, j));
                way = k == 0 ? own : float.MinNative(way, own);
            }
        }
    }

    /// <summary>The trips from some fronts to the eight ends from one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Trips(in Fronts fronts, int firstEnd)
    {
        ref float columns = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_ways), firstEnd);
        if (!model.HasTravel)
        {
            Vector256<float> x = Row(ref columns, _firstAisle) - Vector256.Create(fronts.All[0].Down);
            Vector256<float> y = Row(ref columns, _firstAisle + _stride) - Vector256.Create(fronts.All[0].Up);
            return _euclidean ? Vector256.Sqrt(x * x + y * y) : Vector256.Abs(x) + Vector256.Abs(y);
        }

        var trips = Vector256.Create(AisleGraph.Far);
        for (int k = 0; k < fronts.Count; k++)
        {
            ref readonly Front front = ref fronts.All[k];
            int row = RowOf(front);
            var along = Vector256.MaxNative(
                Row(ref columns, row) + Vector256.Create(front.Up),
                Row(ref columns, row + _stride) + Vector256.Create(front.Down));
            var through = Vector256.MinNative(
                Row(ref columns, front.Low * _stride) + Vector256.Create(front.ToLow),
                Row(ref columns, front.High * _stride) + Vector256.Create(front.ToHigh));
            trips = Vector256.MinNative(trips, Vector256.MinNative(along, through));
        }

        return trips;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Row(ref float columns, int row) => Vector256.LoadUnsafe(ref columns, (nuint)row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowOf(in Front front) => _firstAisle + 2 * front.Aisle * _stride;
}
