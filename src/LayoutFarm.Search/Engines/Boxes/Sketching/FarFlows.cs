using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Geometry;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>The flows from the departments of a patch to partners that are fixed or outside it, eight at a time.</summary>
internal sealed class FarFlows(bool euclidean)
{
    private const int Lanes = OverlapPenalty.Lanes;

    private readonly List<Block> _blocks = [];
    private readonly List<int> _starts = [0];
    private int _lane = Lanes;

    /// <summary>The blocks of eight, over all departments.</summary>
    public int Blocks => _blocks.Count;

    public void Clear()
    {
        _blocks.Clear();
        _starts.RemoveRange(1, _starts.Count - 1);
    }

    /// <summary>Gives the department that is being listed one more partner.</summary>
    public void Add(Point partner, double weight)
    {
        if (_lane == Lanes)
        {
            _blocks.Add(default);
            _lane = 0;
        }

        ref Block block = ref CollectionsMarshal.AsSpan(_blocks)[^1];
        OverlapPenalty.Lane(ref block.X, _lane) = (float)partner.X;
        OverlapPenalty.Lane(ref block.Y, _lane) = (float)partner.Y;
        OverlapPenalty.Lane(ref block.Weight, _lane) = (float)weight;
        _lane++;
    }

    /// <summary>Goes on to the next department.</summary>
    public void EndDepartment()
    {
        _starts.Add(_blocks.Count);
        _lane = Lanes;
    }

    /// <summary>What they cost with department i at a point, in eight parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Cost(int i, Vector256<float> x, Vector256<float> y)
    {
        Vector256<float> sum = default;
        foreach (ref readonly Block block in CollectionsMarshal.AsSpan(_blocks)[_starts[i].._starts[i + 1]])
        {
            Vector256<float> dx = Vector256.Abs(block.X - x), dy = Vector256.Abs(block.Y - y);
            sum += block.Weight * (euclidean ? Vector256.Sqrt(dx * dx + dy * dy) : dx + dy);
        }

        return sum;
    }

    private struct Block
    {
        public Vector256<float> X, Y, Weight;
    }
}
