using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using LayoutFarm.Fleets;
using LayoutFarm.Formats.BusinessCase;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Search;
using static LayoutFarm.Tests.Core.Fleets.Yard;

namespace LayoutFarm.Tests.Formats.BusinessCase;

public sealed class BusinessReportTests
{
    // No figure is round, so that a sum of rounded parts differs from the rounded sum.
    private static readonly Problem Plant = With(Truck) with
    {
        Name = "Works",
        Currency = "EUR",
        Period = new("year", 3400),
        Horizon = 4.5,
        MoveBudget = 20_000,
        Vehicles = [new("truck", 1.37, 41.3) { HandlingTime = 47 }, new("jack", 0.83, 29.9) { HandlingTime = 31, Count = 2 }],
        Departments = [.. "abcd".Select((id, i) => new Department($"{id}", 400) { MoveCost = 4000.4 + i, Group = $"G{i / 2}" })],
        Flows =
        [
            new("a", "d", Quantity.Uniform(91_001, 99_000)) { Vehicle = "truck" }, new("d", "c", 7001) { Vehicle = "truck" },
            new("c", "b", 30_011) { Vehicle = "jack", UnitLoad = 7 }, new("d", "a", 999) { UnitCost = 0.0131 },
        ],
        Current = Row.Departments,
    };

    private static readonly RectangleLayout Swapped = InOrder("adcb");

    [Fact]
    public void Every_sum_on_the_page_adds_up_by_hand()
    {
        string page = Report(Plant, Swapped);
        double[][] hours = Numbers(page, "hours")[2..], money = Numbers(page, "fleet"), totals = Numbers(page, "comparison");
        foreach ((int first, int column) in new[] { (0, 0), (4, 1) })
        {
            foreach ((int kind, Vehicle vehicle) in Plant.Vehicles.Index())
            {
                double[] row = hours[first + kind], cost = money[first + kind];
                Assert.Equal(
                    [row[1] / vehicle.Speed / 3600, row[2] / vehicle.Speed / 3600, row[0] * vehicle.HandlingTime / 3600],
                    row[3..6], (exact, shown) => Math.Abs(exact - shown) <= 0.005);
                Assert.Equal(row[6], row[3..6].Sum(), 1e-6);
                Assert.Equal([row[6], Math.Round(row[6] * vehicle.CostPerHour), Math.Ceiling(row[6] / 3400)],
                    [cost[0], cost[2], cost[4]]);
            }

            double[] all = hours[first + 3];
            Assert.All(all.Index(), sum => Assert.Equal(sum.Item, hours[first..(first + 3)].Sum(row => row[sum.Index]), 1e-6));
            Assert.Equal(money[first + 3][1], money[first][2] + money[first + 1][2] + money[first + 2][1]);
            Assert.Equal([all[0], all[1], all[2], all[6], money[first][4], money[first + 1][4], money[first + 3][1]],
                totals.Select(row => row[column]));
        }

        Assert.All(totals, row => Assert.Equal(row[1] - row[0], row[2], 1e-6));
        Assert.Equal([4003, 4001, 8004, 20_000, 11_996], Numbers(page, "moves").Select(row => row[^1]));
        double saving = -totals[^1][2], gross = Math.Round(4.5 * saving, MidpointRounding.AwayFromZero);
        Assert.Equal([saving, gross, 8004, gross - 8004, Math.Round(8004 / saving, 2)],
            Rows(page, "payback").Select(row => Number(row[2].Split(' ')[0])));
    }

    [Fact]
    public void The_drawing_and_the_workbook_carry_the_figures_of_the_report()
    {
        string page = Report(Plant, Swapped);
        string[] figures = [.. Rows(page, "payback").Select(row => row[2])];
        string drawing = Encoding.UTF8.GetString(LayoutExports.ByExtension[".svg"](Plant, Swapped));
        Sheet summary =
            SheetFile.Parse("layout.xlsx", LayoutWorkbook.Of(Plant, Swapped)).Single(sheet => sheet.Name == "Summary");

        Assert.Contains("The work needs 2 vehicles, against 3 today.", page);
        Assert.Contains($"saves {figures[0]} a year against today", drawing);
        Assert.Contains($"2 moves for {figures[2]}", drawing);
        Assert.Contains($"payback {figures[4]}", drawing);
        Assert.Contains("vehicles needed: 2, against 3", drawing);
        Assert.Equal([Number(figures[0].Split(' ')[0]), Number(figures[4].Split(' ')[0]), 2],
            [Stated("Saving [EUR a year]"), Stated("Payback [years]"), Stated("Vehicles needed")]);

        double Stated(string label) => (double)summary.Cells.Single(cell => cell.Text == label).InColumn(1).Value;
    }

    [Fact]
    public void A_plan_shows_each_periods_cost_and_its_saving_against_never_moving()
    {
        Problem plan = With(Truck) with
        {
            Departments = [.. Plant.Departments.Select(one => one with { MoveCost = 1 })],
            Periods = [new([new("a", "b", 10)]), new([new("a", "d", 10)])],
            Current = Row.Departments,
        };

        // Ten trips of 20 m each way take 500 s with their handling, and of 60 m 900 s, at 0.01 a second.
        Assert.Equal([[5, 0, 5, 5, 0], [5, 2, 7, 9, 2], [10, 2, 12, 14, 2]],
            Numbers(Report(plan, new PlanLayout([Row, Swapped])), "periods"));
    }

    [Fact]
    public void Waits_come_with_their_limits_and_an_overloaded_fleet_with_none()
    {
        Problem few = Plant with { Vehicles = [Plant.Vehicles[0] with { Count = 1 }, Plant.Vehicles[1]] };
        string page = Report(few, Swapped, new(Hours: 20, Replicates: 10, Seed: 1));

        Assert.Equal(["Today: truck", "1", "overloaded", ""], Rows(page, "waits")[0]);
        Assert.Matches(@"^[0-9.]+ \([0-9.]+ to [0-9.]+\)$", Rows(page, "waits")[2][2]);
        Assert.Contains("Congestion and one-way aisles are not simulated", page);
    }

    [Fact]
    public void A_layout_that_breaks_a_rule_or_loses_money_says_so_first()
    {
        string overspent = Report(Plant with { MoveBudget = 100 }, Swapped);

        Assert.Contains("against\">This layout breaks 1 rule", overspent);
        Assert.DoesNotContain("Net saving", overspent);
        Assert.Contains("That does not pay within 0.01 years", Report(Plant with { Horizon = 0.01 }, Swapped));
        Assert.Contains("That never pays.", Report(Plant with { Current = Swapped.Departments }, Row));
    }

    [Fact]
    public void What_users_wrote_stays_text()
    {
        const string Markup = "<script>&";
        Problem marked = Plant with
        {
            Name = Markup,
            Source = Markup,
            Units = Markup,
            Currency = Markup,
            Period = new(Markup, 3400),
            Vehicles = [Truck with { Id = Markup }],
            Departments = [.. Plant.Departments.Select(one => one with { Name = Markup, Group = Markup })],
            Flows = [new("a", "d", 500)],
        };
        string page = Report(marked, Swapped, new(Hours: 1, Replicates: 10, Seed: 1));

        Assert.DoesNotContain("<script", page);
        Assert.Contains("<h1>&lt;script&gt;&amp;", page);
    }

    [Fact]
    public void A_group_colours_its_departments_whether_or_not_they_move()
    {
        XElement[] shapes = [.. XElement.Parse(SvgDrawing.Of(Plant, Swapped)).Descendants()
            .Where(shape => shape.Name.LocalName == "path" && shape.Value.Contains(", in G"))];

        Assert.Equal(8, shapes.Length);
        Assert.All(shapes, shape => Assert.Equal(Palette.OfGroup(shape.Value[^1] - '0'), shape.Attribute("fill").Value));
    }

    private static string Report(Problem problem, Layout layout, FleetTrial? trial = null)
    {
        var record = new LayoutRecord(problem, layout);
        Appraisal appraisal = NeverMoving.Appraise(problem, layout, record.Evaluation);
        appraisal = appraisal with { Range = SavingRange.Of(appraisal, samples: 200, seed: 1) };
        return BusinessReport.Of(record with { Appraisal = trial is null ? appraisal : appraisal.Simulated(trial) });
    }

    private static string[][] Rows(string page, string section) =>
    [
        .. page.Split($"<section id=\"{section}\">")[1].Split("</section>")[0].Split('\n').Where(line => line.Contains("<td"))
            .Select(row => Regex.Matches(row, "<td.*?>(.*?)</td>")
                .Select(cell => WebUtility.HtmlDecode(cell.Groups[1].Value)).ToArray()),
    ];

    private static double[][] Numbers(string page, string section) => [.. Rows(page, section)
        .Select(row => row.Skip(1).Where(cell => Regex.IsMatch(cell, "^[-+0-9.,]+$")).Select(Number).ToArray())];

    private static double Number(string text) => double.Parse(text, NumberStyles.Number, CultureInfo.InvariantCulture);
}
