using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Published.Curves;
using LayoutFarm.Search.Published.SpaceFilling;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.Curves;

public class CurveDescentTests
{
    [Fact]
    public void A_descent_takes_the_steps_that_the_evaluator_finds_steepest()
    {
        foreach (int seed in Enumerable.Range(1, 3))
        {
            Problem problem = MadePlants.WithAreas(new Site(7.5, 6.2), [9.3, 4.1, 12, 6.6, 7.2, 5], seed);
            var plan = CellAllocation.For(problem, Trial.Task(problem, "multiple", "cellSize=0.8").Settings);
            var curve = new Curve(plan, HilbertCurve.Through(plan.Grid.Columns, plan.Grid.Rows));
            int[] sequence = [0, 1, 2, 3, 4, 5];
            while (MadePlants.Pairs(6).Where(pair => pair.A < pair.B).Select(Exchanged).MinBy(Cost) is var next
                && Cost(next) < Cost(sequence))
            {
                sequence = next;
            }

            Assert.Equal(
                curve.Layout(sequence).Cells,
                ((GridLayout)Trial.Run(problem, "multiple", "cellSize=0.8 start=listed").Layout).Cells);

            double Cost(int[] order) => Evaluator.Evaluate(problem, curve.Layout(order)).Cost;

            int[] Exchanged((int A, int B) at) =>
                [.. sequence.Select((one, i) => i == at.A ? sequence[at.B] : i == at.B ? sequence[at.A] : one)];
        }
    }

    [Fact]
    public void With_one_seed_all_three_curves_start_from_the_same_sequence()
    {
        Problem problem = MadePlants.WithAreas(new Site(9, 8), [20, 6, 14, 9, 12, 11]);
        (string Method, string Settings, GridCell[] Route)[] curves =
        [
            ("spiral", "bandWidth=1", SpiralCurve.Through(9, 8, 9, 8)),
            ("mcraft", "bandWidth=2", SweepCurve.Raster(9, 8, 2, SweepDirection.Horizontal)),
            ("multiple", "", HilbertCurve.Through(9, 8)),
        ];

        Assert.Single(curves.Select(curve =>
        {
            var start = (GridLayout)Trial.Run(problem, curve.Method, curve.Settings, evaluations: 1, seed: 7).Layout;
            return string.Join(' ', curve.Route.Select(cell => start.Cells[cell.Y][cell.X]).Distinct());
        }).Distinct());
    }

    [Fact]
    public void The_enhanced_start_follows_the_strongest_relations_from_the_most_related_department()
    {
        Problem problem = MadePlants.Squares(2, 2) with
        {
            Flows = [new("d2", "d0", 5), new("d3", "d2", 4), new("d0", "d1", 2), new("d0", "d3", 1)],
        };

        Assert.Equal(
            [2, 0, 1, 3], StartSequence.For(Trial.Task(problem, "spiral", "start=enhanced"), PairWeight.OfFlows(problem), 0));
    }

    [Fact]
    public void Restarts_keep_the_best_descent() => Assert.True(
        Trial.Run(MadePlants.Unequal(), "spiral", "restarts=30").Evaluation.Cost
        < Trial.Run(MadePlants.Unequal(), "spiral").Evaluation.Cost);

    [Fact]
    public void The_suggested_blocks_for_twenty_departments_on_30_by_20_are_those_of_table_4_4()
    {
        Problem problem = MadePlants.WithAreas(new Site(30, 20), [.. Enumerable.Repeat(30.0, 20)]);

        Assert.Equal(
            new BlockSize(Width: 4, Length: 6), BlockSize.Suggested(CellAllocation.For(problem, MethodSettings.Defaults)));
    }

    [Fact]
    public void Blocks_that_would_distort_the_site_are_refused_unless_the_tolerance_allows()
    {
        Assert.Contains(
            "suggested bandWidth 3 and bandLength 4", Trial.Refusal(MadePlants.Unequal(), "spiral", "bandWidth=3 bandLength=8"));
        Assert.True(Trial.Run(MadePlants.Unequal(), "spiral", "bandWidth=3 bandLength=8 tolerance=0.4").Evaluation.Feasible);
    }

    [Fact]
    public void Rounding_to_cells_never_overfills_the_site_and_is_reported()
    {
        // Each of the first three would round up, to 13 cells in all.
        SearchResult result = Trial.Run(MadePlants.WithAreas(new Site(4, 3), [2.7, 2.6, 2.8, 3.9]), "mcraft", "cellSize=1");

        Assert.Equal(
            [3, 2, 3, 4],
            ((GridLayout)result.Layout).Cells.SelectMany(row => row)
                .CountBy(id => id).OrderBy(count => count.Key).Select(count => count.Value));
        Assert.Equal(0.6 / 2.6, result.Figure("areaError"), 1e-12);
    }

    [Theory]
    [InlineData("horizontal")]
    [InlineData("vertical")]
    public void Mcraft_leaves_every_department_in_one_piece_at_any_band_width(string direction)
    {
        Problem problem = MadePlants.WithAreas(new Site(9, 8), [20, 1, 5, 6, 14, 9, 12]);
        foreach ((int band, int seed) in MadePlants.Pairs(11))
        {
            string settings = $"direction={direction} bandWidth={band + 1} bandLength={band + 1}";

            Assert.True(Trial.Run(problem, "mcraft", settings, evaluations: 1, seed).Evaluation.Feasible);
        }
    }
}
