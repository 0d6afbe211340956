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
    private readonly List<double> _breaks = [];
    private readonly List<(double From, double To, double Depth)> _pieces = [];

    /// <param name="parts">What is there already.</param>
    /// <param name="aisles">In the order in which their rows choose.</param>
    /// <param name="lanes">The floor that each keeps clear.</param>
    public Bay[] Carve(FixedParts parts, Aisle[] aisles, Rectangle[] lanes)
    {
        List<Bay> bays = [];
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
                Profile(front, side, aisles[a].Depth(side));
                foreach ((double from, double to, double depth) in _pieces)
                {
                    Segment edge = front with { From = model.Round.Up(from), To = model.Round.Down(to) };
                    if (IsUsable(Math.Min(edge.Length, depth)) && edge.From < line.To && edge.To > line.From)
                    {
                        bays.Add(new Bay(a, line, side, edge, depth));
                        _taken.Add(bays[^1].Box);
                    }
                }
            }
        }

        return [.. bays];
    }

    private bool IsUsable(double side) => side >= model.LeastSide - model.Noise;

    // The depth that a row gets along its front, in pieces of one depth each.
    private void Profile(in Segment front, int side, double wanted)
    {
        double noise = model.Noise;
        double toWall = Bay.Local(model.Site.Bounds, front, side).Top;
        _pieces.Clear();
        _near.Clear();
        _breaks.Clear();
        _breaks.AddRange(front.From, front.To);
        foreach (Rectangle box in CollectionsMarshal.AsSpan(_taken))
        {
            Rectangle local = Bay.Local(box, front, side);
            if (local.Top > noise && local.Y < wanted + model.Sliver && local.Right > front.From && local.X < front.To)
            {
                _near.Add(local);
                _breaks.AddRange(Math.Max(local.X, front.From), Math.Min(local.Right, front.To));
            }
        }

        _breaks.Sort();
        for (int k = 1; k < _breaks.Count; k++)
        {
            if (_breaks[k] > _breaks[k - 1] + noise)
            {
                double free = Math.Min(toWall, FreeAt((_breaks[k - 1] + _breaks[k]) / 2));
                Add(_breaks[k - 1], _breaks[k], model.Round.Down(free < wanted + model.Sliver ? free : wanted));
            }
        }

        CloseNiches();
    }

    private double FreeAt(double along)
    {
        double free = double.PositiveInfinity;
        foreach (Rectangle box in CollectionsMarshal.AsSpan(_near))
        {
            free = box.X < along && along < box.Right ? double.MinNative(free, box.Y) : free;
        }

        return Math.Max(0, free);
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
