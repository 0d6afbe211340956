using System.Globalization;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.Curves;
using LayoutFarm.Search.Published.SpaceFilling;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.Curves;

/// <summary>The paper's example and its tables, whose figures are in <c>examples/papers</c>.</summary>
public class SanliEldemirTests
{
    private const int Starts = 200;

    // The difference between two means of 200 starts has a standard error of up to 1%.
    private const double Tolerance = 0.03;

    // Problems 1 and 2 have departments of 9 cells, which a band this wide can cut in two.
    private const int WideBand = 10;

    private static readonly Row[] Rows =
        [.. File.ReadLines(Repository.File("examples/papers/sanli-eldemir-tables.csv")).Skip(1).Select(Row.Parse)];

    public static TheoryData<string> SpiralRows => Names(row => row.Spiral is not null && !IsReadOtherwise(row, "spiral"));

    public static TheoryData<string> NarrowRows => Names(row => row.Mcraft is not null && row.BandWidth < WideBand);

    public static TheoryData<string> WideRows =>
        Names(row => row.Mcraft is not null && row.BandWidth >= WideBand && !IsReadOtherwise(row, "mcraft"));

    [Fact]
    public void The_spiral_of_the_listed_order_is_figure_4_2()
    {
        Problem problem = Trial.Instance("spiral1.json");
        var figure = (GridLayout)LayoutFile.Read(Repository.Shared("expected/spiral1-initial.layout.json"), problem);

        SearchResult start = Trial.Run(problem, "spiral", "bandWidth=4 bandLength=4 start=listed", evaluations: 1);

        Assert.Equal(figure.Cells, ((GridLayout)start.Layout).Cells);
        Assert.Equal(19_389.65, start.Evaluation.Cost, 0.005);
    }

    [Theory]
    [InlineData("spiral", 12_691.79, 0.005, 10)]
    [InlineData("mcraft", 12_728, 0.5, 8)]
    public void The_example_ends_at_the_published_cost_after_the_published_number_of_exchanges(
        string method, double cost, double rounding, int exchanges)
    {
        const int Pairs = 15 * 14 / 2;

        SearchResult result = Trial.Run(Trial.Instance("spiral1.json"), method, "bandWidth=4 start=listed");

        Assert.Equal(cost, result.Evaluation.Cost, rounding);
        Assert.Equal(1 + (exchanges + 1) * Pairs, result.Evaluations);
    }

    [Theory, MemberData(nameof(SpiralRows)), Long]
    public void The_spiral_gives_the_published_mean_on_the_plant_that_its_blocks_cover(string name) =>
        AssertMean(Find(name).Spiral!.Value, Find(name).Task("spiral"), task => Trial.Outcomes(task)[0].Objective);

    [Theory, MemberData(nameof(NarrowRows)), Long]
    public void Mcraft_gives_the_published_mean_in_narrow_bands(string name) =>
        AssertMean(Find(name).Mcraft!.Value, Find(name).Task("mcraft"), task => Trial.Outcomes(task)[0].Objective);

    [Theory, MemberData(nameof(WideRows))]
    public void Wide_bands_give_the_published_mean_if_a_department_may_be_in_two_pieces(string name)
    {
        SearchTask task = Find(name).Task("mcraft");
        var plan = CellAllocation.For(task.Problem, task.Settings);
        var raster = new Curve(plan, SweepCurve.Raster(plan.Grid.Columns, plan.Grid.Rows, WideBand, SweepDirection.Horizontal));

        AssertMean(Find(name).Mcraft!.Value, task, start =>
        {
            var meter = new BudgetMeter(start.Budget, index: 0, islands: 1, onThread: 1);
            var descent = new DescentIsland(start, raster, WeightedObjective.For(start), meter);
            while (!descent.Finished)
            {
                descent.RunEpoch([]);
            }

            return descent.BestObjective;
        });
    }

    private static void AssertMean(double published, SearchTask task, Func<SearchTask, double> cost) => Assert.Equal(
        published, Enumerable.Range(1, Starts).Average(seed => cost(task with { Seed = seed })), Tolerance * published);

    private static TheoryData<string> Names(Func<Row, bool> wanted) => [.. Rows.Where(wanted).Select(row => row.Name)];

    private static Row Find(string name) => Rows.Single(row => row.Name == name);

    private static bool IsReadOtherwise(Row printed, string method) => Rows.Any(row =>
        $"{row.Problem} {row.PrintedAs}" == printed.Name && (method == "spiral" ? row.Spiral : row.Mcraft) is not null);

    private sealed record Row(
        string Problem, string Site, int BandWidth, int BandLength, string PrintedAs, double? Spiral, double? Mcraft)
    {
        public string Name => $"{Problem} {Site} {BandWidth}x{BandLength}";

        public static Row Parse(string line)
        {
            string[] cells = line.Split(',');
            return new(
                cells[1], cells[2], (int)Number(cells[3]), (int)Number(cells[4]), cells[5], Number(cells[6]), Number(cells[7]));
        }

        public SearchTask Task(string method)
        {
            double[] sides = [.. Site.Split('x').Select(side => Number(side).Value)];
            Problem problem = Trial.Instance($"{Problem}.json") with { Site = new Site(sides[0], sides[1]) };
            return Trial.Task(problem, method, $"bandWidth={BandWidth} bandLength={BandLength}");
        }

        private static double? Number(string text) => text.Length > 0 ? double.Parse(text, CultureInfo.InvariantCulture) : null;
    }
}
