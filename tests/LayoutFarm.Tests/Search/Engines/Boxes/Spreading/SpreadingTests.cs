using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Boxes.Spreading;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Boxes.Spreading;

public class SpreadingTests
{
    [Theory]
    [InlineData(8, 1)]
    [InlineData(24, 13)]
    [InlineData(5, 9)]
    public void The_potential_solves_the_difference_equation(int columns, int rows)
    {
        const double Width = 0.5, Height = 0.8;
        var rng = new Rng(1);
        float[] density = [.. Enumerable.Range(0, columns * rows).Select(_ => (float)rng.Unit())];
        float[] potential = [.. density];

        new PoissonSolver(columns, rows, Width, Height).Solve(potential);

        foreach ((int bin, float charge) in density.Index())
        {
            (int row, int column) = Math.DivRem(bin, columns);
            double alongX = (At(row, column - 1) - 2 * potential[bin] + At(row, column + 1)) / (Width * Width);
            double alongY = (At(row - 1, column) - 2 * potential[bin] + At(row + 1, column)) / (Height * Height);
            Assert.Equal(density.Average() - charge, alongX + alongY, 1e-4);
        }

        double At(int row, int column) => potential[Math.Clamp(row, 0, rows - 1) * columns + Math.Clamp(column, 0, columns - 1)];
    }

    [Fact]
    public void A_sheet_is_embedded_as_half_a_wave_along_each_of_its_sides()
    {
        const int Columns = 24, Rows = 16;
        int[] all = [.. Enumerable.Range(0, Columns * Rows)];
        Problem sheet = Plants.Open(all.Length, 0, seed: 1) with
        {
            Flows = [
                .. all.Where(i => i % Columns > 0).Select(i => new Flow(MadePlants.Id(i - 1), MadePlants.Id(i), 1)),
                .. all.Skip(Columns).Select(i => new Flow(MadePlants.Id(i - Columns), MadePlants.Id(i), 1))],
        };

        Point[] points = new SpectralEmbedding(Plants.FloorOf(sheet)).Find(new Rng(1));

        Assert.InRange(Likeness(i => points[i].X, i => (i % Columns + 0.5) / Columns), 0.98, 1.05);
        Assert.InRange(Likeness(i => points[i].Y, i => (i / Columns + 0.5) / Rows), 0.98, 1.05);

        double Likeness(Func<int, double> found, Func<int, double> along) =>
            Math.Abs(all.Average(i => found(i) * Math.Sqrt(2) * double.CosPi(along(i))));
    }

    [Fact]
    public void The_separator_opens_a_packed_block_towards_the_free_floor()
    {
        // Twenty squares each way, which overlap their neighbours by a twentieth. The middle one is ten from any free floor.
        Problem plant = MadePlants.WithAreas(new Site(22, 22), [.. Enumerable.Repeat(1.0, 400)], maxAspectRatio: 1);
        FloorModel floor = Plants.FloorOf(plant);
        Sketch sketch = floor.SketchOf(Enumerable.Range(0, 400)
            .Select(i => Box.Of(new(1 + 0.95 * (i % 20), 1 + 0.95 * (i / 20), 1, 1), 22)));

        Separator.Separate(floor, sketch, work: 1e9);

        Assert.Empty(Evaluator.Evaluate(plant, floor.LayoutOf(sketch)).Violations);
    }

    [Fact]
    public void Spreading_covers_the_floor_evenly_and_keeps_off_what_is_in_the_way()
    {
        (Problem plant, _) = PlantedPlants.Bays(20, 15, free: 0.25);
        Rectangle firstQuarter = new(0, 0, plant.Site.Width / 4, plant.Site.Height);
        FloorModel floor = Plants.FloorOf(plant with { Site = plant.Site with { Obstacles = [firstQuarter] } });
        var spreader = new Spreader(floor);
        var rng = new Rng(1);

        spreader.Start(new SpectralEmbedding(floor).Find(rng), rng);
        for (int step = 1; step <= 300; step++)
        {
            spreader.Step(step / 300.0);
        }

        double[] quarters = [.. Enumerable.Range(0, 4).Select(quarter => spreader.Centres
            .Select((at, i) => (int)(4 * at.X / floor.Width) == quarter ? 4 * floor.Shapes[i].Product : 0)
            .Sum() * 4 / floor.Bounds.Area)];
        Assert.InRange(quarters[0], 0, 0.1);
        Assert.All(quarters[1..], share => Assert.InRange(share, 0.9, 1.1));
    }
}
