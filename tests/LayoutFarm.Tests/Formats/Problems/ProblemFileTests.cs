using System.Text;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Problems;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Formats.Fixtures;

namespace LayoutFarm.Tests.Formats.Problems;

public class ProblemFileTests
{
    [Fact]
    public void A_plain_site_equals_one_that_is_made_in_code() => Assert.Equal(
        new Site(4, 3),
        ProblemFile.Parse("p.yaml", Encoding.UTF8.GetBytes("site: {width: 4, height: 3}\ndepartments: [{id: a, area: 1}]")).Site);

    [Fact]
    public void Plain_flows_are_written_as_their_nodes_would_be()
    {
        double[] amounts = [0, 1, 0.1, 1e-7, 123456789.125, 3e9, 1 / 3.0];
        var problem = new Problem
        {
            Site = new(4, 3),
            Departments = [new("Säge \"5\"", 1), new("b\\", 1)],
            Flows = [.. amounts.Select(amount => new Flow("Säge \"5\"", "b\\", amount)),
                new("b\\", "b\\", Quantity.Normal(4, 1)), new("b\\", "b\\", 2) { UnitLoad = 5 }],
        };

        Assert.Equal(JsonText.Of(ProblemWriter.Write(problem, ProblemFile.Version)), ProblemFile.ToText(problem));
    }

    [Fact]
    public void Every_key_reaches_the_problem()
    {
        Problem plant = Fixture.Plant;

        Assert.Equal(("Werk Süd", "m", Distance.Euclidean, 52, 2),
            (plant.Name, plant.Units, plant.Distance, plant.Horizon, plant.ChangeTime.Mean));
        Assert.Equal([new Rectangle(10, 6, 2, 2)], plant.Site.Obstacles);
        Assert.Equal(
            [
                new Department("Dock", 6) { Fixed = new(0, 0, 2, 3) },
                Department.Rigid("Press line", 4, 2) with { Name = "Große Presse", MoveCost = 250 },
                new Department("Welding", 12.5) { MaxAspectRatio = 3, MoveCost = Quantity.Uniform(80, 120) },
                new Department("7", 9) { MinSide = 2 },
            ],
            plant.Departments);
        Assert.Equal(
            [
                new Flow("Dock", "Press line", 1200),
                new Flow("Press line", "Welding", Quantity.Normal(40, 5)) { UnitCost = 1.5 },
                new Flow("7", "Dock", Quantity.Triangular(1, 2, 6)),
                new Flow("Dock", "Welding", 10) { UnitCost = 2 },
                new Flow("Welding", "7", 10) { UnitCost = 2 },
            ],
            plant.AllFlows());
        Assert.Equal([new("Dock", "7", Rating.OfLetter('A')), new("Press line", "7", Rating.OfNumber(-2.5)) { Chart = "noise" }],
            plant.Closeness);
        Assert.Equal(new Placement("Forge", 8, 0, 3, 3), plant.Current[^1]);
    }

    [Theory]
    [InlineData("problem-v1.json")]
    [InlineData("problem-v1.yaml")]
    [InlineData("row-v1.json")]
    public void Either_syntax_is_written_back_as_the_released_JSON(string name)
    {
        using var folder = new ScratchFolder();

        ProblemFile.Write(folder["copy.json"], ProblemFile.Read(Fixture.Path(name)));

        Assert.Equal(Fixture.Text(Path.ChangeExtension(name, "json")), File.ReadAllText(folder["copy.json"]));
    }

    [Fact]
    public void Packed_bytes_never_change_because_stored_runs_are_named_by_them()
    {
        var small = new Problem
        {
            Name = "A label",
            Site = new(3, 1.5),
            Departments = [new("ä", 1) { Name = "A label" }, new("b", 0.1)],
            Periods = [new([new("ä", "b", 2)])],
            LocationDistances = [[0, 1], [2, 0]],
        };

        Assert.Equal(
            """{"site":{"width":3,"height":1.5},"departments":[{"id":"\u00E4","area":1},{"id":"b","area":0.1}],"""
            + """ "periods":[{"flows":[{"from":"\u00E4","to":"b","amount":2}]}],"locationDistances":[[0,1],[2,0]]}""".Trim(),
            Encoding.UTF8.GetString(ProblemFile.Pack(small).Bytes));
    }

    [Fact]
    public void Every_benchmark_survives_packing()
    {
        string[] paths = Directory.GetFiles(Repository.Shared("instances"), "*.json");

        Assert.NotEmpty(paths);
        Assert.All(paths.Append(Fixture.Path("problem-v1.json")), path =>
        {
            PackedProblem packed = ProblemFile.Pack(ProblemFile.Read(path));
            Problem unpacked = ProblemFile.Unpack(packed.Bytes).Problem;
            Assert.Equal(packed.Problem.Departments, unpacked.Departments);
            Assert.Equal(packed.Problem.AllFlows(), unpacked.AllFlows());
            Assert.Equal(packed.Digest, ProblemFile.Pack(unpacked).Digest);
        });
    }

    [Fact]
    public void The_place_in_a_CAD_plan_is_kept_and_changes_no_digest()
    {
        using var folder = new ScratchFolder();
        Problem problem = ProblemFile.Read(Fixture.Path("problem-plan-v1.json"));
        ProblemFile.Write(folder["copy.json"], problem);
        Assert.Equal(new(120_000, -45_000.5, "mm"), ProblemFile.Read(folder["copy.json"]).Cad);
        Assert.Equal(ProblemFile.Pack(problem with { Cad = null }).Digest, ProblemFile.Pack(problem).Digest);
    }

    [Fact]
    public void A_problem_without_a_name_takes_its_file_name() => Assert.Equal(
        "hall", ProblemFile.Parse("a/hall.yml", [.. "{site: {width: 1, height: 1}, departments: [{id: a, area: 1}]}"u8]).Name);

    [Theory]
    [InlineData("examples/pump-factory/study.yaml", "this is a study")]
    [InlineData("tests/LayoutFarm.Tests/Formats/Fixtures/layout-v1.json", "this is a layout")]
    public void Another_kind_of_file_is_named_for_what_it_is(string path, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => ProblemFile.Read(Repository.File(path))).Message);

    [Theory]
    [InlineData("\"maxAspectRatio\"", "\"maxAspectRation\"", "line 17, column 37, departments[2]", "mean \"maxAspectRatio\"?")]
    [InlineData("\"to\": \"Welding\"", "\"to\": \"Weldng\"", "line 22, column 34, flows[1].to", "Did you mean \"Welding\"?")]
    [InlineData("\"Welding\", \"7\"]", "\"Welding\", \"8\"]", "line 26, column 64, products[0].route[2]", "is not a department")]
    [InlineData("\"id\": \"7\"", "\"id\": \"Dock\"", "line 18, column 12, departments[3].id", "an earlier department")]
    [InlineData("\"area\": 9,", "\"area\": 70,", "line 6, column 11, site", "need an area of 96.5, but the 12 x 8 site has 92")]
    [InlineData("\"area\": 9,", "", "departments[3]", "needs an area, or a width and a height")]
    [InlineData("\"area\": 9,", "\"area\": 9, \"Area\": 9,", "line 18", "\"Area\" is given twice")]
    [InlineData("\"area\": 9,", "\"area\": 9, \"width\": 2, \"height\": 4,", "departments[3].area", "make an area of 8")]
    [InlineData("\"area\": 9,", "\"area\": \"9 m2\",", "departments[3].area", "expected a number, but found \"9 m2\"")]
    [InlineData("1200", "-1", "line 21, column 52, flows[0].amount", "must be at least 0, not -1")]
    [InlineData("1200", "1e999", "flows[0].amount", "finite")]
    [InlineData("1200", "\"NaN\"", "flows[0].amount", "finite")]
    [InlineData("1200", "NaN", "line 21, column 52", "finite")]
    [InlineData("1200", "[1, 2]", "flows[0].amount", "found a list")]
    [InlineData("1200", "\"1,200\"", "flows[0].amount", "may mean 1200 or 1.2")]
    [InlineData("12.5,", "12,5,", "line 17, column 34", "no decimal comma")]
    [InlineData("\"sd\"", "\"max\"", "flows[1].amount", "not a key of a normal distribution")]
    [InlineData("\"uniform\"", "\"poisson\"", "moveCost.distribution", "Choose from: uniform, normal, triangular")]
    [InlineData("\"mode\": 2", "\"mode\": 7", "flows[2].amount.max", "must be at least 7")]
    [InlineData("\"rating\": \"A\"", "\"rating\": \"B\"", "closeness[0].rating", "A, E, I, O, U, X or a number")]
    [InlineData("\"version\": 1,", "\"version\": 2, \"floors\": 3,", "line 2", "Update LayoutFarm")]
    public void Bad_input_is_refused_with_its_place_and_cause(string old, string replacement, string place, string cause)
    {
        byte[] bytes = Fixture.Edited("problem-v1.json", old, replacement);

        string message = Assert.Throws<InputException>(() => ProblemFile.Parse("plant.json", bytes)).Message;

        Assert.StartsWith("plant.json, line ", message);
        Assert.Contains(place, message);
        Assert.Contains(cause, message);
    }
}
