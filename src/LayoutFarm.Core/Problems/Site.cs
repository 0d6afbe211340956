using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>A rectangular floor with its origin at the lower left.</summary>
/// <param name="Width">The extent along x.</param>
/// <param name="Height">The extent along y.</param>
public sealed record Site(double Width, double Height)
{
    /// <summary>What nothing may cover: columns, aisles, or the missing corner of an L. They may overlap each other.</summary>
    public IReadOnlyList<Rectangle> Obstacles { get; init; } = [];

    internal Rectangle Bounds => new(0, 0, Width, Height);

    internal double Area => Width * Height;

    internal double LongSide => Math.Max(Width, Height);

    internal double ShortSide => Math.Min(Width, Height);

    /// <summary>For example: <c>40 x 30</c>.</summary>
    internal string InWords => Figure.Size(Width, Height);

    /// <summary>The area that no obstacle covers, summed over the strips between the obstacles' vertical edges.</summary>
    internal double FreeArea()
    {
        Rectangle[] inside =
            [.. Obstacles.Select(obstacle => obstacle.Overlap(Bounds)).OfType<Rectangle>().OrderBy(box => box.Y)];
        double[] edges = [.. inside.SelectMany(box => (double[])[box.X, box.Right]).Distinct().Order()];
        double free = Area;
        foreach ((double left, double right) in edges.Zip(edges.Skip(1)))
        {
            double reached = 0;
            foreach (Rectangle box in inside)
            {
                if (box.X <= left && box.Right >= right && box.Top > reached)
                {
                    free -= (box.Top - Math.Max(box.Y, reached)) * (right - left);
                    reached = box.Top;
                }
            }
        }

        return free;
    }
}
