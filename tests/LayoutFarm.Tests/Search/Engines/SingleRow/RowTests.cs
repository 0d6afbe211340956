using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.SingleRow;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.SingleRow;

public class RowTests
{
    [Theory]
    [InlineData(false, 0, false)]
    [InlineData(true, 0, false)]
    [InlineData(false, 9, true)]
    [InlineData(true, 9, true)]
    public void A_short_row_gets_the_best_of_all_orders(bool upright, double spare, bool docks)
    {
        Problem row = Row(6, spare + (docks ? 4 : 0));
        double start = docks ? 2 : 0;
        if (docks)
        {
            row = row with
            {
                Departments = [.. row.Departments, Dock("in", 0), Dock("out", row.Site.Width - 2)],
                Flows = [.. row.Flows, new("in", "d2", 90), new("d4", "out", 70), new("d0", "out", 30)],
            };
        }

        // Item 6 is the spare length.
        double best = Orders([.. Enumerable.Range(0, 7)]).Min(order => Evaluator.Evaluate(row, Lined(order)).Cost);

        Assert.Equal(best, Trial.Run(upright ? Upright(row) : row, "auto", evaluations: 5000).Evaluation.Cost, 1e-6);

        RectangleLayout Lined(int[] order)
        {
            List<Placement> placed = [.. row.Departments.Skip(6).Select(dock => new Placement(dock.Id, dock.Fixed!.Value))];
            double x = start;
            foreach (int i in order)
            {
                double length = i < 6 ? row.Departments[i].Shape!.Value.Width : spare;
                placed.AddRange(i < 6 ? [new Placement(MadePlants.Id(i), x, 0, length, 1)] : []);
                x += length;
            }

            return new RectangleLayout(placed);
        }
    }

    [Fact]
    public void The_change_that_an_insertion_reports_is_the_change_in_cost()
    {
        FloorModel floor = Plants.FloorOf(Row(25, spare: 6));
        RowModel row = RowModel.Of(floor.Plant)!;
        var order = new RowOrder(row);
        var rng = new Rng(1);
        order.Load(rng.Permutation(26));
        double first = Cost();
        for (int step = 0; step < 100; step++)
        {
            Assert.Equal(Cost() + order.Improve(rng.Below(26)), Cost(), 1e-10);
        }

        Assert.InRange(Cost(), 0, 0.9 * first);

        double Cost()
        {
            Sketch sketch = row.Arrange(order.Items, out double shortfall);
            Assert.Equal(0, shortfall);
            return floor.Distances(sketch);
        }
    }

    [Theory, Long]
    [InlineData("plain")]
    [InlineData("column")]
    [InlineData("two abreast")]
    [InlineData("areas")]
    [InlineData("rated")]
    public void A_long_row_is_feasible_and_repeats(string kind)
    {
        Problem row = Row(70, spare: kind == "column" ? 8 : 0);
        row = kind switch
        {
            "column" => row with { Site = row.Site with { Obstacles = [new(row.Site.Width / 2, 0.3, 0.4, 0.4)] } },
            "two abreast" => row with
            {
                Departments = [.. row.Departments.Select((one, i) => i < 2 ? Department.Rigid(one.Id, one.Area, 0.4) : one)],
            },
            "areas" => row with
            {
                Departments = [.. row.Departments.Select(one => new Department(one.Id, one.Area) { MinSide = 0.8 })],
            },
            "rated" => row.Rated(),
            _ => row,
        };

        Layout layout = Trial.AssertRepeats(Trial.Task(row, "auto", evaluations: 400_000)).Outcomes()[0].Layout;

        Assert.Empty(Evaluator.Evaluate(row, layout).Violations);
    }

    [Fact]
    public void Machines_turn_to_take_less_of_the_row()
    {
        // Lengthwise they would need 12 of the 9.
        var row = new Problem
        {
            Site = new Site(9, 4),
            Departments = [.. "abc".Select(id => Department.Rigid($"{id}", 4, 3))],
            Flows = [new("a", "b", 1), new("b", "c", 1)],
        };

        Assert.Equal(6, Trial.Run(row, "auto", evaluations: 100).Evaluation.Cost, 1e-9);
    }

    [Theory, Long]
    [InlineData("row-h20", 15_549)]
    [InlineData("row-akv60-1", 1_477_834)]
    [InlineData("row-akv80-5", 1_588_885)]
    [InlineData("row-am110-1", 144_296_664.5)]
    public void Published_rows_reach_their_best_known_cost(string name, double known) =>
        Assert.Equal(known, Trial.Run(Trial.Instance($"public/{name}.json"), "auto", "", 1_000_000).Evaluation.Cost, 1e-3);

    [Theory, Long]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_search_after_a_row_has_its_whole_schedule(long seed)
    {
        // Strips in one row cost 2,382.74, and a cooling that is cut short often ends there too.
        Problem slender = Trial.Instance("public/ab20-ar50.json");

        Assert.InRange(Trial.Run(slender, "auto", "", 2_400_000, seed).Evaluation.Cost, 0, 2211.58);
    }

    private static Problem Row(int count, double spare)
    {
        var rng = new Rng((ulong)count);
        double[] lengths = [.. Enumerable.Range(0, count).Select(_ => 2.0 + rng.Below(6))];
        return MadePlants.WithAreas(new Site(lengths.Sum() + spare, 1), lengths) with
        {
            Departments = [.. lengths.Select((length, i) => Department.Rigid(MadePlants.Id(i), length, 1))],
        };
    }

    private static Department Dock(string id, double x) => new(id, 2) { Fixed = new(x, 0, 2, 1) };

    private static Problem Upright(Problem row) => row with
    {
        Site = new Site(row.Site.Height, row.Site.Width),
        Departments = [.. row.Departments.Select(one => one.Fixed is { } at ? one with { Fixed = new(0, at.X, 1, 2) } : one)],
    };

    private static IEnumerable<int[]> Orders(int[] items) => items.Length == 0
        ? [[]]
        : items.SelectMany(first => Orders([.. items.Except([first])]).Select(rest => (int[])[first, .. rest]));
}
