using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Published.SpaceFilling;

namespace LayoutFarm.Search.Published.Curves;

/// <summary>MULTIPLE of Bozer, Meller and Erlebacher on one floor, as Sanli and Eldemir describe it.</summary>
internal sealed class MultipleMethod : CurveDescentMethod
{
    public override string Name => "multiple";

    public override string Summary => "Steepest descent on a Hilbert curve (MULTIPLE, after Sanli and Eldemir).";

    public override int Revision => Revisions.Multiple;

    protected override GridCell[] Route(CellAllocation plan, MethodSettings settings) =>
        HilbertCurve.Through(plan.Grid.Columns, plan.Grid.Rows);
}
