using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using NetTopologySuite.Simplify;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>A plan's lines as a background for drawings.</summary>
internal static class CadLines
{
    // As a share of the site's long side: detail that no drawing would show.
    private const double Detail = 3e-4;

    /// <summary>In the site's coordinates.</summary>
    /// <param name="paths">In metres, the most telling first.</param>
    /// <param name="window">The part of the plan to show.</param>
    /// <param name="toSite">From metres.</param>
    /// <param name="mostPoints">Where to stop.</param>
    public static Point[][] Of(IEnumerable<CadPath> paths, Rectangle window, CadTransform toSite, int mostPoints)
    {
        Region frame = Regions.Area(window.Corners);
        double detail = Detail * toSite.Size * toSite.Scale;
        int decimals = (int)Math.Clamp(Math.Ceiling(-Math.Log10(Detail * toSite.Size)), 0, 15);
        int points = 0;
        return [.. paths.Where(path => path.Box.Gap(window) <= 0 && path.Box.LongSide > detail)
            .SelectMany(path => path.Band is [] ? path.Lines : Regions.Lines(Regions.Covered(path)))
            .Select(line => DouglasPeuckerSimplifier.Simplify(Regions.Line(line), detail))
            .SelectMany(line => Regions.Lines(frame.EnvelopeInternal.Covers(line.EnvelopeInternal) ? line : line.CutTo(frame)))
            .TakeWhile(line => (points += line.Length) <= mostPoints)
            .Select(line => Array.ConvertAll(line, Rounded))];

        Point Rounded(Point point) =>
            new(Math.Round(toSite.ToSite(point).X, decimals) + 0, Math.Round(toSite.ToSite(point).Y, decimals) + 0);
    }
}
