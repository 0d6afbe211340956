using LayoutFarm.Search.Objectives;

namespace LayoutFarm.Search.Refinement;

/// <summary>Gives a finished layout the best sizes and places that its relative positions allow.</summary>
internal static class ExactSizing
{
    // The basis inverse grows with the square of this, and the time of a cold start with its cube.
    private const int MostDepartments = 160;
    private const int DistanceRowsEach = 200;
    private const int MostRounds = 6;
    private const double Penalty = 1e4;

    /// <summary>The sized layout if it is feasible and better; otherwise, or if the plant is too large, the given one.</summary>
    public static RectangleLayout Polish(Problem problem, PairWeight[] weights, RectangleLayout layout)
    {
        if (problem.Departments.Count(department => department.Fixed is null) is 0 or > MostDepartments)
        {
            return layout;
        }

        var floor = new Floor(problem, weights);
        var best = new Incumbent(floor);
        best.Consider(layout);
        Sketch sketch = floor.SketchOf(layout);
        var sizer = new Sizer(floor, DistanceRowsEach);
        sizer.Reset(sketch, Penalty);
        double before = double.PositiveInfinity;
        for (int round = 0; round < MostRounds && sizer.Size(sketch, Accuracy.Rough) is var cost && cost < before - 1e-9; round++)
        {
            before = cost;
            sizer.Keep();
            sketch.CopyFrom(sketch, sizer.Boxes);
        }

        sizer.Undo();
        if (double.IsFinite(sizer.Size(sketch, Accuracy.Exact)) && sizer.Clear)
        {
            sketch.CopyFrom(sketch, sizer.Boxes);
            best.Offer(floor.LayoutOf(sketch), overlap: 0);
        }

        return double.IsFinite(best.Objective) ? best.Layout! : layout;
    }
}
