using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>The way that a building faces, which in a surveyor's coordinates is seldom north.</summary>
internal static class Orientation
{
    // In degrees: lines that differ by less are square to each other.
    private const double Square = 0.05;

    // So many of the longest lines are tried.
    private const int Candidates = 20;

    // The decimals of an angle. With these, one that was typed comes out as it was.
    private const int Decimals = 10;

    /// <summary>In degrees from -45 to 45. It is zero unless most of the walls are square to another angle.</summary>
    public static double Of(IEnumerable<Point[]> walls)
    {
        (double Angle, double Length)[] lines = [.. from line in walls.SelectMany(Stroke.Of)
            orderby line.Length descending
            select (Folded(double.RadiansToDegrees(Math.Atan2(line.To.Y - line.From.Y, line.To.X - line.From.X))), line.Length)];
        double best = lines.Take(Candidates).Select(line => line.Angle).DefaultIfEmpty().MaxBy(Support);
        bool isTurned = 2 * Support(best) > lines.Sum(line => line.Length) && Support(best) > 2 * Support(0);
        return isTurned ? Math.Round(best, Decimals) : 0;

        double Support(double angle) => lines.Where(one => Math.Abs(Folded(one.Angle - angle)) < Square).Sum(one => one.Length);
    }

    private static double Folded(double degrees) => Math.IEEERemainder(degrees, 90);
}
