namespace LayoutFarm.Search.Refinement;

/// <summary>A rectangle by its centre and half sides, with the site's long side as the unit of length.</summary>
internal readonly record struct Box(double X, double Y, double HalfWidth, double HalfHeight)
{
    public Point Centre => new(X, Y);

    public bool Upright => HalfHeight > HalfWidth;

    public Box Turned => new(X, Y, HalfHeight, HalfWidth);

    /// <summary>The mirror image in the diagonal, so that what is written for x serves for y.</summary>
    public Box Transposed => new(Y, X, HalfHeight, HalfWidth);

    public static Box Of(Rectangle place, double unit) =>
        new(place.Centre.X / unit, place.Centre.Y / unit, place.Width / 2 / unit, place.Height / 2 / unit);

    public static Box Between(double left, double right, double bottom, double top) =>
        new((left + right) / 2, (bottom + top) / 2, (right - left) / 2, (top - bottom) / 2);

    /// <summary>The clear distance along x, which is negative by as much as one must move to get past the other.</summary>
    public double GapX(in Box other) => Math.Abs(X - other.X) - HalfWidth - other.HalfWidth;

    public double GapY(in Box other) => Math.Abs(Y - other.Y) - HalfHeight - other.HalfHeight;

    /// <summary>Zero for boxes that touch, and negative for boxes that overlap.</summary>
    public double Gap(in Box other) => Math.Max(GapX(other), GapY(other));

    /// <summary>The least box that holds both.</summary>
    public Box Union(in Box other) => Between(
        Math.Min(X - HalfWidth, other.X - other.HalfWidth), Math.Max(X + HalfWidth, other.X + other.HalfWidth),
        Math.Min(Y - HalfHeight, other.Y - other.HalfHeight), Math.Max(Y + HalfHeight, other.Y + other.HalfHeight));
}
