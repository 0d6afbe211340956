namespace LayoutFarm.Geometry;

internal readonly record struct Point(double X, double Y)
{
    public double DistanceTo(Point other, Distance distance)
    {
        double dx = X - other.X, dy = Y - other.Y;
        return distance == Distance.Euclidean ? Math.Sqrt(dx * dx + dy * dy) : Math.Abs(dx) + Math.Abs(dy);
    }
}
