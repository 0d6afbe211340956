using System.Collections.ObjectModel;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>A rectangular floor with its origin at the lower left.</summary>
/// <param name="Width">The extent along x.</param>
/// <param name="Height">The extent along y.</param>
public sealed record Site(double Width, double Height)
{
    /// <summary>Areas and ratios may miss by this fraction, and lengths by this fraction of the site's long side.</summary>
    internal const double Tolerance = 1e-6;

    /// <summary>What nothing may cover, such as a stairwell or the missing corner of an L. They may overlap each other.</summary>
    public IReadOnlyList<Rectangle> Obstacles { get; init; } = [];

    /// <summary>The aisles that exist already. No department may cover them, but vehicles and clearances may.</summary>
    public IReadOnlyList<Rectangle> Aisles { get; init; } = [];

    /// <summary>What a department with an area may enclose, but no rigid machine or vehicle may cover.</summary>
    public IReadOnlyList<Rectangle> Columns { get; init; } = [];

    /// <summary>What drawings and messages call obstacles, aisles and columns.</summary>
    public IReadOnlyDictionary<Rectangle, string> Names { get; init; } = ReadOnlyDictionary<Rectangle, string>.Empty;

    /// <summary>What no department may cover: the obstacles, and then the aisles.</summary>
    internal IReadOnlyList<Rectangle> Reserved => Aisles.Count == 0 ? Obstacles : [.. Obstacles, .. Aisles];

    /// <summary>How far a length may miss a rule.</summary>
    internal double Slack => Tolerance * LongSide;

    internal Rectangle Bounds => new(0, 0, Width, Height);

    internal double Area => Width * Height;

    internal double LongSide => Math.Max(Width, Height);

    internal double ShortSide => Math.Min(Width, Height);

    /// <summary>For example: <c>40 x 30</c>.</summary>
    internal string InWords => Figure.Size(Width, Height);

    /// <summary>For example: <c>the obstacle "Yard" of 4 x 3 at (10, 0)</c>.</summary>
    internal string Describe(string kind, Rectangle part) =>
        $"the {kind}{(Names.TryGetValue(part, out string? name) ? $" \"{name}\"" : "")} of {part.InWords}";

    /// <summary>The area that departments may cover, summed over the strips between the vertical edges of the rest.</summary>
    internal double FreeArea()
    {
        Rectangle[] inside =
            [.. Reserved.Select(part => part.Overlap(Bounds)).OfType<Rectangle>().OrderBy(box => box.Y)];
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
