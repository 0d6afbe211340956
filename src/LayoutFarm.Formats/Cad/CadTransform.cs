using LayoutFarm.Formats.Parsing;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Cad;

/// <summary>Between the coordinates of a site and those of a drawing.</summary>
/// <param name="Origin">The site's lower left corner in the drawing.</param>
/// <param name="Scale">The drawing's units in one of the problem's.</param>
/// <param name="Size">The site's long side, by which lengths are rounded.</param>
internal sealed record CadTransform(Point Origin, double Scale, double Size)
{
    // Far finer than the rules' tolerance, and coarser than the noise in a surveyor's coordinates.
    private const int Digits = 9;

    /// <summary>In degrees, anticlockwise from the drawing's x to the site's.</summary>
    public double Angle { get; init; }

    /// <summary>Turns the drawing about the site's corner, until it is square to the site.</summary>
    public Affine Squaring => Affine.Turning(Origin, -Angle).From(Origin);

    public static CadTransform Of(Problem problem) => Of(problem.Cad, problem.Units, problem.Site);

    public static CadTransform Of(CadFrame? frame, string? units, Site site) => new(
        new(frame?.X ?? 0, frame?.Y ?? 0),
        LengthUnit.Named(units)?.Millimetres / LengthUnit.Named(frame?.Units)?.Millimetres ?? 1,
        site.LongSide)
    { Angle = frame?.Angle ?? 0 };

    public Point ToPlan(Point point) => Affine.Turning(Origin, Angle).Scaled(Scale, Scale).Map(point);

    /// <summary>From a drawing that is square to the site, as are the rectangles below.</summary>
    public Point ToSite(Point point) => new(Length(point.X - Origin.X), Length(point.Y - Origin.Y));

    public Rectangle ToSite(Rectangle box) =>
        new(Length(box.X - Origin.X), Length(box.Y - Origin.Y), Length(box.Width), Length(box.Height));

    /// <summary>The same for a rectangle from the plan's origin that is in the problem's unit already.</summary>
    public Rectangle Shifted(Rectangle box) =>
        box with { X = Length(box.X * Scale - Origin.X), Y = Length(box.Y * Scale - Origin.Y) };

    /// <summary>A rectangle on the site, without the noise of arithmetic in its last digits.</summary>
    public Rectangle Tidy(Rectangle box) => (this with { Origin = default, Scale = 1 }).ToSite(box);

    // Adding zero turns a negative zero into a plain one.
    private double Length(double drawn) =>
        Math.Round(drawn / Scale, (int)Math.Clamp(Digits - Math.Floor(Math.Log10(Size)), 0, 15)) + 0;
}
