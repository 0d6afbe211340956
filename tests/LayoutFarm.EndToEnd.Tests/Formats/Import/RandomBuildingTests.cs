using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Import;
using LayoutFarm.Formats.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using Figure2D = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.EndToEnd.Tests.Formats.Import;

/// <summary>Buildings that Debian's python3-ezdxf draws in random mixes of styles, against what it says that it drew.</summary>
public sealed class RandomBuildingTests : IDisposable
{
    private const int Departments = 10;

    // Of the free floor. With their aisles, that much does not fit one hall, so a layout has to use the gates.
    private const double Fill = 0.5;

    // In metres: by how much a department may touch what it must keep off.
    private const double Touch = 0.004;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_few_buildings_have_their_floor_and_their_walls() => Check(first: 0, count: 3, solveEvery: 3);

    [Fact, Long]
    public void Many_buildings_have_their_floor_and_no_layout_crosses_their_walls() => Check(first: 3, count: 60, solveEvery: 3);

    private static Coordinate[] Points(JsonNode list) =>
        [.. list.AsArray().Select(at => new Coordinate((double)at[0], (double)at[1]))];

    private static Polygon Ring(Coordinate[] corners) => new(new LinearRing([.. corners, corners[0]]));

    // From the site, through the plan, to the building's own coordinates.
    private static AffineTransformation ToTruth(Problem problem, JsonNode truth) =>
        AffineTransformation.RotationInstance(double.DegreesToRadians(problem.Cad.Angle))
            .Translate(problem.Cad.X * (double)truth["metres"], problem.Cad.Y * (double)truth["metres"])
            .Translate(-(double)truth["origin"][0], -(double)truth["origin"][1])
            .Rotate(double.DegreesToRadians(-(double)truth["angle"]));

    private static void CheckLayout(Problem problem, JsonNode truth)
    {
        var layout = (RectangleLayout)Solver.Solve(problem, Budget.Evaluations(600_000), options: new() { Threads = 1 }).Layout;
        Assert.Empty(Evaluator.Evaluate(problem, layout).Violations);

        AffineTransformation toTruth = ToTruth(problem, truth);
        var flat = new BufferParameters { EndCapStyle = EndCapStyle.Flat, JoinStyle = JoinStyle.Mitre };
        Figure2D[] walls = [.. truth["walls"].AsArray()
            .Select(wall => new LineString(Points(wall["middle"])).Buffer(Math.Max(1e-4, (double)wall["thickness"] / 2), flat))];
        Polygon[] aprons = [.. truth["aprons"].AsArray().Select(Points).Select(Ring)];
        Polygon floor = Ring(Points(truth["inner"]));
        foreach (Figure2D department in layout.Departments.Select(placed => Drawn(placed.Box)))
        {
            Assert.True(floor.Covers(department), $"{department} is not on the floor.");
            Assert.DoesNotContain(walls.Concat(aprons), department.Intersects);
        }

        foreach (Figure2D lane in DrawnAisles.Of(problem, layout)?.Stretches.Select(one => Drawn(one.Line.Swept(1.5))) ?? [])
        {
            Assert.DoesNotContain(walls, lane.Intersects);
        }

        Figure2D Drawn(Rectangle box) =>
            toTruth.Transform(Ring([.. box.Grown(-Touch).Corners.Select(corner => new Coordinate(corner.X, corner.Y))]));
    }

    private void Check(int first, int count, int solveEvery)
    {
        Repository.Require(Directory.Exists("/usr/lib/python3/dist-packages/ezdxf"), "python3-ezdxf");
        string script = Repository.File("tests/LayoutFarm.EndToEnd.Tests/Formats/Import/random_buildings.py");
        using var python = Tool.StartProgram("/usr/bin/python3", _folder.Root, [], script, $"{first}", $"{count}");
        python.Wait().Succeeded();
        Assert.All(Enumerable.Range(first, count), seed =>
        {
            JsonNode truth = JsonNode.Parse(File.ReadAllText(_folder[$"{seed}.json"]));
            Problem problem = Import(seed, (double)truth["free"]);
            Assert.InRange((problem.Site with { Aisles = [] }).FreeArea() / (double)truth["free"], 0.97, 1.001);
            if (seed % solveEvery == 0)
            {
                CheckLayout(seed % 2 == 0 ? problem with { Travel = new(3) } : problem, truth);
            }
        });
    }

    private Problem Import(int seed, double free)
    {
        IEnumerable<int> numbers = Enumerable.Range(0, Departments);
        double mean = Fill * free / Departments;
        string tables = "Department,Area [m2]\n"
            + string.Concat(numbers.Select(i => $"D{i},{(int)(mean * (0.6 + 0.8 * i / (Departments - 1)))}\n"))
            + "\nFrom,To,Amount\n" + string.Concat(numbers.Select(i => $"D{i},D{(i + 3) % Departments},{5 + i}\n"));
        var notes = new ReadingNotes();
        (string, byte[])[] files =
            [("a.csv", Encoding.UTF8.GetBytes(tables)), ($"{seed}.dxf", File.ReadAllBytes(_folder[$"{seed}.dxf"]))];
        return ProblemImport.Read(PlannerFiles.Parse(files, null, notes), new() { MaxAspectRatio = 3 }, notes);
    }
}
