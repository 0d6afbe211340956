using LayoutFarm.Text;

namespace LayoutFarm.Geometry;

internal readonly record struct Point(double X, double Y)
{
    /// <summary>With every digit, since a plan's coordinates may be large.</summary>
    internal string InWords => $"({Figure.Exact(X)}, {Figure.Exact(Y)})";

    public double DistanceTo(Point other, Distance distance)
    {
        double dx = X - other.X, dy = Y - other.Y;
        return distance == Distance.Euclidean ? Math.Sqrt(dx * dx + dy * dy) : Math.Abs(dx) + Math.Abs(dy);
    }
}
