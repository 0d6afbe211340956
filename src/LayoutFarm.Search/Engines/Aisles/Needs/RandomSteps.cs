using LayoutFarm.Geometry;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Engines.Aisles.Needs;

/// <summary>Steps of many sizes, so that one kind of move serves both a hot search and a cold one.</summary>
internal static class RandomSteps
{
    // Each halves the greatest size. More would place walls more finely, and waste more steps while it is hot.
    private const int Halvings = 7;

    /// <summary>A number between −1 and 1.</summary>
    public static double Step(this Rng rng) => (2 * rng.Unit() - 1) / (1 << rng.Below(Halvings));

    public static Point PointIn(this Rng rng, Rectangle area) =>
        new(area.X + rng.Unit() * area.Width, area.Y + rng.Unit() * area.Height);
}
