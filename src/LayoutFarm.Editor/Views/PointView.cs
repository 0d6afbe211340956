using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Views;

internal readonly record struct PointView(double X, double Y)
{
    public static PointView Of(Point point) => new(point.X, point.Y);
}
