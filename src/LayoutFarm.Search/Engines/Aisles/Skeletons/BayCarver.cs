using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>
/// Cuts the floor beside the aisles into bays. Each row in turn takes its depth where that is still free, and less elsewhere.
/// </summary>
internal sealed class BayCarver(AisleModel model)
{
    // In mean sides: how far a row may go on past the end of its aisle, for a last department that still touches that.
    private const double Overhang = 1.2;

    // In mean sides. A shorter niche is given up, so that departments can stand across it.
    private const double Niche = 0.7;

    private readonly List<Rectangle> _taken = [];
    private readonly List<Rectangle> _near = [];
    private readonly List<(double From, double To, double Depth)> _pieces = [];
    private readonly List<Bay> _bays = [];
    private readonly List<int> _firstOfRow = [];
    private int _count;

    /// <summary>Those of the last carving.</summary>
    public ReadOnlySpan<Bay> Bays => CollectionsMarshal.AsSpan(_bays)[.._count];

    /// <summary>The positions of the bays on one side of an aisle.</summary>
    public (int First, int End) RowOf(int aisle, int side) =>
        (_firstOfRow[2 * aisle + (side + 1) / 2], _firstOfRow[2 * aisle + (side + 1) / 2 + 1]);

    /// <param name="parts">What is there already.</param>
    /// <param name="aisles">In the order in which their rows choose.</param>
    /// <param name="lanes">The floor that each keeps clear.</param>
    public void Carve(FixedParts parts, ReadOnlySpan<Aisle> aisles, ReadOnlySpan<Rectangle> lanes)
    {
        _count = 0;
        _firstOfRow.Clear();
        _taken.Clear();
        _taken.AddRange(parts.Reserved);
        _taken.AddRange(lanes);
        for (int a = 0; a < aisles.Length; a++)
        {
            Segment line = aisles[a].Line;
            Rectangle lane = line.Align(lanes[a]);
            double past = model.Half + (model.HasTravel ? Overhang * model.Side : 0);
            for (int side = -1; side <= 1; side += 2)
            {
                var front = new Segment(line.Vertical, side > 0 ? model.Round.Up(lane.Top) : model.Round.Down(lane.Y),
                    Math.Max(0, line.From - past), Math.Min(line.Align(model.Site.Bounds).Width, line.To + past));
                _firstOfRow.Add(_count);
                Profile(front, side, aisles[a].Depth(side));
                foreach ((double from, double to, double depth) in _pieces)
                {
                    Segment edge = front with { From = model.Round.Up(from), To = model.Round.Down(to) };
                    if (IsUsable(Math.Min(edge.Length, depth)) && edge.From < line.To && edge.To > line.From)
                    {
                        Bay bay = NextBay();
                        bay.Reset(a, line, side, edge, depth);
                        _taken.Add(bay.Box);
                    }
                }
            }
        }

        _firstOfRow.Add(_count);
    }

    private Bay NextBay()
    {
        if (_count == _bays.Count)
        {
            _bays.Add(new());
        }

        return _bays[_count++];
    }

    private bool IsUsable(double side) => side >= model.LeastSide - model.Noise;

    // The depth that a row gets along its front, in pieces of one depth each.
    private void Profile(in Segment front, int side, double wanted)
    {
        double noise = model.Noise;
        double toWall = Bay.Local(model.Site.Bounds, front, side).Top;
        _pieces.Clear();
        _near.Clear();
        foreach (ref Rectangle box in CollectionsMarshal.AsSpan(_taken))
        {
            Rectangle local = Bay.Local(box, front, side);
            if ((local.Top > noise) & (local.Y < wanted + model.Sliver) & (local.Right > front.From) & (local.X < front.To))
            {
                _near.Add(local);
            }
        }

        for (double from = front.From; from + noise < front.To;)
        {
            (double free, double to) = FreeAt(from + noise, toWall, front.To);
            Add(from, to, model.Round.Down(free < wanted + model.Sliver ? free : wanted));
            from = to;
        }

        CloseNiches();
    }

    // The free depth at a place along the front, and the next place at which that may change.
    private (double Free, double To) FreeAt(double along, double free, double to)
    {
        foreach (ref Rectangle box in CollectionsMarshal.AsSpan(_near))
        {
            if (box.X > along)
            {
                to = double.MinNative(to, box.X);
            }
            else if (box.Right > along)
            {
                to = double.MinNative(to, box.Right);
                free = double.MinNative(free, box.Y);
            }
        }

        return (double.MaxNative(0, free), to);
    }

    private void Add(double from, double to, double depth)
    {
        if (_pieces is [.., var last] && Math.Abs(last.Depth - depth) <= model.Noise)
        {
            _pieces[^1] = (last.From, to, Math.Min(last.Depth, depth));
        }
        else
        {
            _pieces.Add((from, to, depth));
        }
    }

    private void CloseNiches()
    {
        int count = _pieces.Count;
        for (int k = 0; k < count; k++)
        {
            (double from, double to, double depth) = _pieces[k];
            double beside = Math.Max(Shallower(k - 1, depth), Shallower(k + 1, depth));
            _pieces[k] = (from, to, to - from < Niche * model.Side && IsUsable(beside) ? beside : depth);
        }

        for (int k = count - 1; k > 0; k--)
        {
            if (_pieces[k].Depth == _pieces[k - 1].Depth)
            {
                _pieces[k - 1] = _pieces[k - 1] with { To = _pieces[k].To };
                _pieces.RemoveAt(k);
            }
        }

        double Shallower(int k, double than) => k >= 0 && k < count && _pieces[k].Depth < than ? _pieces[k].Depth : 0;
    }
}
