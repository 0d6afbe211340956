using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Published.SpaceFilling;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Published.Curves;

/// <summary>The spiral facility layout algorithm of Sanli and Eldemir.</summary>
internal sealed class SpiralMethod : CurveDescentMethod
{
    private static readonly Setting<double> Tolerance = Setting.Number(
        "tolerance", 0.25, 0, 100, "How far, as a fraction, the proportions of a plant of whole blocks may be from the site's.");

    public override string Name => "spiral";

    public override string Summary => "Steepest descent on a spiral of blocks from the centre (Sanli and Eldemir).";

    public override int Revision => Revisions.Spiral;

    protected override IEnumerable<Setting> CurveSettings => [BlockSize.BandWidth, BlockSize.BandLength, Tolerance];

    public override string? Objection(Problem problem, MethodSettings settings) =>
        base.Objection(problem, settings) ?? OutOfTolerance(CellAllocation.For(problem, settings), settings);

    protected override GridCell[] Route(CellAllocation plan, MethodSettings settings)
    {
        (int columns, int rows) = BlockSize.Of(plan, settings).Blocks(plan.Grid);
        return SpiralCurve.Through(plan.Grid.Columns, plan.Grid.Rows, columns, rows);
    }

    // Section 3.2: blocks within the tolerance are stretched to the site, and others are refused.
    private static string? OutOfTolerance(CellAllocation plan, MethodSettings settings)
    {
        BlockSize block = BlockSize.Of(plan, settings);
        BlockSize suggested = BlockSize.Suggested(plan);
        (int columns, int rows) = block.Blocks(plan.Grid);
        double length = (double)columns * block.Length, width = (double)rows * block.Width;
        double miss = Math.Abs(length * plan.Grid.Rows / (width * plan.Grid.Columns) - 1);
        return block == suggested || miss <= settings.Get(Tolerance) ? null
            : $"whole blocks make a plant of {Figure.Of(length)} x {Figure.Of(width)} cells, whose proportions are "
                + $"{Figure.Of(Math.Round(100 * miss, 1))}% off those of the {plan.Grid.Columns} x {plan.Grid.Rows} site; "
                + $"raise tolerance, or take the suggested bandWidth {suggested.Width} and bandLength {suggested.Length}";
    }
}
