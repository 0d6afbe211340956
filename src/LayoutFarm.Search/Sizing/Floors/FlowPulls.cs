using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Sizing.Floors;

/// <summary>How hard its flows pull on each department that can move: the slope of their cost, downhill.</summary>
internal sealed class FlowPulls(FloorModel floor)
{
    // The estimated work of one link.
    private const int WorkPerLink = 5;

    private readonly Point[] _fixed = [.. floor.SketchOf([]).Boxes.Select(box => box.Centre)];
    private readonly Pull[] _pulls = new Pull[floor.Count];

    /// <summary>What one <see cref="Gather"/> takes, in units of about a nanosecond.</summary>
    public long Work => (long)WorkPerLink * floor.Links.Length;

    public ref readonly Pull this[int department] => ref _pulls[department];

    /// <param name="boxes">They begin with the departments that can move.</param>
    /// <param name="rounding">Within this distance a flow pulls like a spring, so that it has a slope everywhere.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(ReadOnlySpan<Box> boxes, double rounding)
    {
        Array.Clear(_pulls);
        bool euclidean = floor.Problem.Distance == Distance.Euclidean;
        foreach (PairWeight link in floor.Links)
        {
            bool movable = link.B < _pulls.Length;
            Point other = movable ? boxes[link.B].Centre : _fixed[link.B - _pulls.Length];
            double dx = other.X - boxes[link.A].X;
            double dy = other.Y - boxes[link.A].Y;
            double springX = link.Weight / Math.Sqrt(rounding * rounding + dx * dx + (euclidean ? dy * dy : 0));
            double springY = euclidean ? springX : link.Weight / Math.Sqrt(rounding * rounding + dy * dy);
            _pulls[link.A].Add(springX, dx, springY, dy);
            if (movable)
            {
                _pulls[link.B].Add(springX, -dx, springY, -dy);
            }
        }
    }

    /// <summary>The force along each axis, and at most how fast it changes.</summary>
    public struct Pull
    {
        public double X, Y, StiffnessX, StiffnessY;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double springX, double dx, double springY, double dy)
        {
            X += springX * dx;
            Y += springY * dy;
            StiffnessX += Math.Abs(springX);
            StiffnessY += Math.Abs(springY);
        }
    }
}
