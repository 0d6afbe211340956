using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Buildings;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>The coordinates that a plan is read in: metres, square to its walls, and from a corner of its own.</summary>
internal sealed class CadScale
{
    // In metres. A smaller building is a sketch to some scale, and is read as if it were this wide. So is one without a unit.
    private const double Narrowest = 4;
    private const double Unitless = 30;

    // The digits of the site's size that the place of its corner is given to.
    private const int Digits = 9;

    private readonly ProblemDraft _draft;
    private readonly double _angle;

    // The plan's units in one of the problem's, and in a metre.
    private readonly double _perUnit;
    private readonly double _perMetre;

    /// <param name="drawing">The plan.</param>
    /// <param name="walls">Its walls. Without any, <c>--site</c> starts at its origin.</param>
    /// <param name="draft">What the tables say.</param>
    public CadScale(CadDrawing drawing, CadPath[] walls, ProblemDraft draft)
    {
        _draft = draft;
        Point[] points = [.. walls.SelectMany(path => path.Points)];
        Unit = CadUnits.Of(drawing, Regions.Hull(points), draft);
        _perUnit = draft.Units.Unit?.Millimetres / Unit?.Millimetres ?? 1;
        _angle = Orientation.Of(walls.SelectMany(path => path.Lines));
        Rectangle extent = walls is [] ? SiteByFlag : Rectangle.Around(points);
        double metre = LengthUnit.Metre.Millimetres / Unit?.Millimetres ?? extent.ShortSide / Unitless;
        _perMetre = extent.ShortSide > 0 ? Math.Min(metre, extent.ShortSide / Narrowest) : 1;
        ToPlan = Affine.Turning(new(extent.X, extent.Y), _angle).Scaled(_perMetre, _perMetre);
    }

    /// <summary>The one that the plan is drawn in.</summary>
    public LengthUnit? Unit { get; }

    public Affine ToPlan { get; }

    /// <summary>The site of <c>--site</c>, in the plan's coordinates.</summary>
    public Rectangle SiteByFlag => new(0, 0, _draft.Options.Site!.Width * _perUnit, _draft.Options.Site.Height * _perUnit);

    /// <summary>From metres to the coordinates of a site that fills this box.</summary>
    public CadTransform ToSite(Rectangle box) =>
        new(new(box.X, box.Y), _perUnit / _perMetre, box.LongSide * _perMetre / _perUnit);

    /// <summary>Where such a site lies in the plan.</summary>
    public CadFrame Frame(Rectangle box)
    {
        Point corner = ToPlan.Map(new(box.X, box.Y));
        int decimals = (int)Math.Clamp(Digits - Math.Floor(Math.Log10(box.LongSide * _perMetre)), 0, 15);
        string? unit = _draft.Units.Unit is null ? null : Unit?.Symbol;
        return new(Math.Round(corner.X, decimals) + 0, Math.Round(corner.Y, decimals) + 0, unit) { Angle = _angle };
    }
}
