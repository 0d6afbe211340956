namespace LayoutFarm.Search.Curves;

/// <summary>MULTIPLE of Bozer, Meller and Erlebacher on one floor, as Sanli and Eldemir describe it.</summary>
internal sealed class Multiple : CurveDescent
{
    public override string Name => "multiple";

    public override string Summary => "Steepest descent on a Hilbert curve (MULTIPLE, after Sanli and Eldemir).";

    protected override GridCell[] Route(CellPlan plan, MethodSettings settings) =>
        HilbertCurve.Through(plan.Grid.Columns, plan.Grid.Rows);
}
