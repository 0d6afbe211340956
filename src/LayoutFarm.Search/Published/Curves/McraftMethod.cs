using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Published.SpaceFilling;

namespace LayoutFarm.Search.Published.Curves;

/// <summary>MCRAFT of Hosni, Whitehouse and Atkins, as Sanli and Eldemir describe it.</summary>
internal sealed class McraftMethod : CurveDescentMethod
{
    private static readonly Setting<SweepDirection> Direction = Setting.Choice(
        "direction", SweepDirection.Horizontal, "Which way the bands run.");

    public override string Name => "mcraft";

    public override string Summary => "Steepest descent on bands that sweep to and fro (MCRAFT, after Sanli and Eldemir).";

    public override int Revision => Revisions.Mcraft;

    protected override IEnumerable<Setting> CurveSettings => [BlockSize.BandWidth, BlockSize.BandLength, Direction];

    protected override GridCell[] Route(CellAllocation plan, MethodSettings settings)
    {
        (int width, int length) = BlockSize.Of(plan, settings);
        SweepDirection direction = settings.Get(Direction);
        (int columns, int rows) = (plan.Grid.Columns, plan.Grid.Rows);
        int band = direction == SweepDirection.Horizontal ? Math.Min(width, rows) : Math.Min(length, columns);

        // MCRAFT's own sweep could leave a small department in two pieces, at the two sides of its band.
        return plan.Counts.Any(cells => cells > 1 && cells <= band)
            ? SweepCurve.Through(columns, rows, band, direction)
            : SweepCurve.Raster(columns, rows, band, direction);
    }
}
