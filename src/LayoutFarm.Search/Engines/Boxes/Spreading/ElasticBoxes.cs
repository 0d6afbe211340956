using System.Runtime.CompilerServices;
using LayoutFarm.Cancellation;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Spreading;

/// <summary>
/// The boxes of a sketch as elastic bodies: each slides and changes shape under the pressure of its neighbours and the pull of
/// its flows. Momentum carries a push across the whole plant to wherever the floor is free.
/// </summary>
internal sealed class ElasticBoxes(FloorModel floor, Sketch sketch)
{
    // Boxes aim for a gap of this many mean sides. A wider one is cleared sooner, and wastes floor.
    private const double Clearance = 5e-4;

    // How far a box yields to a push in one step, over the number of its neighbours. More would shake the plant apart.
    private const double Stride = 0.9;
    private const int FewestNeighbours = 5;

    // Over the departments that a push must cross. More friction stops a push before it has crossed them.
    private const double Friction = 1;

    // Pairs within this many mean sides are watched, and listed afresh before any other pair can meet.
    private const double Watch = 0.3;

    // In mean sides for each step. A faster box would run through its neighbour.
    private const double MostSpeed = 0.02;

    // The estimated work of listing one box's pairs, and of a pair and a box in one step.
    private const int WorkToList = 400;
    private const int WorkPerPair = 6;
    private const int WorkPerBox = 15;

    private readonly Box[] _boxes = [.. Enumerable.Range(0, floor.BoxCount).Select(box => floor.Solid(sketch, box))];
    private readonly bool[] _pinned = sketch.Pinned;
    private readonly double _momentum = Math.Max(0, 1 - Friction / floor.Across);
    private readonly List<(int First, int Second, double Margin)> _pairs = [];
    private readonly int[] _neighbours = new int[floor.Count];
    private readonly Motion[] _pushes = new Motion[floor.BoxCount];
    private readonly Motion[] _velocities = new Motion[floor.Count];
    private double _travelled = double.PositiveInfinity;

    public ReadOnlySpan<Box> Boxes => _boxes;

    /// <summary>The work done so far, in units of about a nanosecond.</summary>
    public long Work { get; private set; }

    /// <summary>What one push and one move take with the boxes as near as they are now.</summary>
    public long StepWork => (long)WorkPerPair * _pairs.Count + WorkPerBox * floor.Count;

    /// <summary>Gathers the pushes on every box, and returns the deepest overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Press()
    {
        Interruption.Check();
        if (2 * _travelled > Watch * floor.Side)
        {
            ListPairs();
        }

        double clearance = Clearance * floor.Side;
        double deepest = 0;
        Array.Clear(_pushes);
        foreach ((int first, int second, double margin) in _pairs)
        {
            ref readonly Box a = ref _boxes[first];
            ref readonly Box b = ref _boxes[second];
            double gapX = a.GapX(b), gapY = a.GapY(b);
            double depth = double.MaxNative(0, clearance + margin - double.MaxNative(gapX, gapY));
            double alongX = gapX > gapY ? depth : 0;
            double x = double.CopySign(alongX, a.X - b.X);
            double y = double.CopySign(depth - alongX, a.Y - b.Y);
            _pushes[first].Press(a, x, y);
            _pushes[second].Press(b, -x, -y);
            deepest = double.MaxNative(deepest, depth);
        }

        foreach (GapRule tie in floor.Rules.Ties)
        {
            deepest = double.MaxNative(deepest, Draw(tie, clearance));
        }

        Box[] rooms = floor.Rules.Rooms;
        for (int i = 0; i < floor.Count; i++)
        {
            Box grown = _boxes[i].Grown(clearance);
            double left = double.MaxNative(0, rooms[i].Left - grown.Left);
            double right = double.MaxNative(0, grown.Right - rooms[i].Right);
            double bottom = double.MaxNative(0, rooms[i].Bottom - grown.Bottom);
            double top = double.MaxNative(0, grown.Top - rooms[i].Top);
            _pushes[i].Press(grown, left, bottom);
            _pushes[i].Press(grown, -right, -top);
            deepest = double.MaxNative(deepest, double.MaxNative(double.MaxNative(left, right), double.MaxNative(bottom, top)));
        }

        Work += StepWork;
        return deepest - clearance;
    }

    /// <summary>Moves every box under its pushes and its flows.</summary>
    /// <param name="pulls">The flows' forces.</param>
    /// <param name="softness">How deep a unit of their force presses one box into another.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Yield(FlowPulls pulls, double softness)
    {
        double most = MostSpeed * floor.Side;
        double furthest = 0;
        for (int i = 0; i < floor.Count; i++)
        {
            if (_pinned[i])
            {
                continue;
            }

            Box box = _boxes[i];
            ref Motion velocity = ref _velocities[i];
            ref readonly FlowPulls.Pull pull = ref pulls[i];
            double stride = Stride / (_neighbours[i] + softness * double.MaxNative(pull.StiffnessX, pull.StiffnessY));
            double size = box.HalfWidth * box.HalfWidth + box.HalfHeight * box.HalfHeight;
            velocity.X = double.ClampNative(_momentum * velocity.X + stride * (_pushes[i].X + softness * pull.X), -most, most);
            velocity.Y = double.ClampNative(_momentum * velocity.Y + stride * (_pushes[i].Y + softness * pull.Y), -most, most);
            double widening = _momentum * velocity.Widening + stride * _pushes[i].Widening / size;
            _boxes[i] = Widened(i, widening) with { X = box.X + velocity.X, Y = box.Y + velocity.Y };
            velocity.Widening = _boxes[i].HalfWidth / box.HalfWidth - 1;

            double stretched = Math.Abs(velocity.Widening) * double.MaxNative(box.HalfWidth, box.HalfHeight);
            furthest = double.MaxNative(furthest, double.MaxNative(Math.Abs(velocity.X), Math.Abs(velocity.Y)) + stretched);
        }

        _travelled += furthest;
    }

    // Draws two boxes together that are too far apart, and tells by how much they are.
    private double Draw(GapRule tie, double clearance)
    {
        Box a = _boxes[tie.A];
        Box b = _boxes[tie.B];
        double gap = a.StraightGap(b);
        double excess = Math.Max(0, gap + clearance - tie.Most);
        double x = gap > 0 ? double.CopySign(excess * Math.Max(0, a.GapX(b)) / gap, b.X - a.X) : 0;
        double y = gap > 0 ? double.CopySign(excess * Math.Max(0, a.GapY(b)) / gap, b.Y - a.Y) : 0;
        _pushes[tie.A].Pull(x, y);
        _pushes[tie.B].Pull(-x, -y);
        return excess;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Box Widened(int i, double share)
    {
        ref readonly ShapeLimits shape = ref floor.Shapes[i];
        double wanted = _boxes[i].HalfWidth * (1 + double.ClampNative(share, -MostSpeed, MostSpeed));
        double half = double.MaxNative(shape.HalfWidth, double.MinNative(wanted, shape.Product / shape.HalfHeight));
        return shape.Rigid ? _boxes[i] : _boxes[i] with { HalfWidth = half, HalfHeight = shape.Product / half };
    }

    private void ListPairs()
    {
        var grid = new BoxGrid(floor, _boxes);
        List<int> near = [];
        _pairs.Clear();
        for (int box = 0; box < floor.Count; box++)
        {
            grid.Find(_boxes[box].Grown(Watch * floor.Side + floor.Rules.WidestClearance), near);
            near.RemoveAll(other => floor.Rules.Clearance(box, other) < 0);
            near.AddRange([.. floor.Rules.GapsAt[box].Select(rule => rule.B).Except(near)]);
            _neighbours[box] = Math.Max(FewestNeighbours, near.Count);
            foreach (int other in near)
            {
                if (other > box && !(_pinned[box] && (other >= floor.Count || _pinned[other])))
                {
                    _pairs.Add((box, other, floor.Rules.Margin(box, other)));
                }
            }
        }

        _travelled = 0;
        Work += (long)WorkToList * floor.Count;
    }

    /// <summary>Along x, along y, and towards a wider and lower shape.</summary>
    private struct Motion
    {
        public double X, Y, Widening;

        public void Pull(double x, double y) => (X, Y) = (X + x, Y + y);

        /// <summary>A push on a side also flattens the box that way.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Press(in Box box, double x, double y)
        {
            X += x;
            Y += y;
            Widening += Math.Abs(y) * box.HalfHeight - Math.Abs(x) * box.HalfWidth;
        }
    }
}
