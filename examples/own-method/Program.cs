using LayoutFarm;

// This executable is the whole layoutfarm tool, with one more method.
return await LayoutFarmApp.RunAsync(args, new BayGa());

/// <summary>A genetic algorithm on a layout in bays: strips of the site's full height, each a stack of departments.</summary>
internal sealed class BayGa : SearchMethod
{
    public override string Name => "bay-ga";

    public override IReadOnlyDictionary<string, object> Settings { get; } =
        new Dictionary<string, object> { ["population"] = 50, ["mutationRate"] = 0.08 };

    public override string? Objection(Problem problem) =>
        problem.Site.Obstacles.Count > 0 || problem.Periods.Count > 0 || problem.LocationDistances is not null
        || problem.Departments.Any(department => department.Fixed is not null || department.Shape is not null)
            ? "it needs one open floor, and departments that may change shape"
            : null;

    public override Island CreateIsland(IslandContext context) => new BayIsland(context);
}

/// <summary>A department's gene is a random key: its whole part is the bay, and the rest gives its place there.</summary>
internal sealed class BayIsland(IslandContext context) : Island<double>
{
    // What each department that breaks its shape limits adds to the cost, as a share of it.
    private const double Penalty = 0.2;

    private readonly IReadOnlyList<Department> _departments = context.Problem.Departments;
    private readonly int _size = context.Setting<int>("population");
    private readonly double _mutationRate = context.Setting<double>("mutationRate");
    private readonly Random _random = context.Random;

    public override void Evolve(List<Member<double>> population)
    {
        Member<double>[] offspring = [.. Enumerable.Range(0, _size).Select(_ => Score(Breed(population)))];
        Member<double>[] survivors =
            [.. population.Concat(offspring).DistinctBy(member => member.Cost).OrderBy(member => member.Cost).Take(_size)];
        population.Clear();
        population.AddRange(survivors);
    }

    public override Layout Decode(double[] genes) => new RectangleLayout(
        Place(genes).Zip(_departments, (box, department) => new Placement(department.Id, box.X, box.Y, box.Width, box.Height)));

    private double[] Breed(List<Member<double>> population)
    {
        double bays = Math.Ceiling(1.5 * Math.Sqrt(_departments.Count));
        Member<double>[] parents = population.Count > 0 ? _random.GetItems(population.ToArray(), 2) : [];
        return [.. _departments.Select((_, i) => parents.Length == 0 || _random.NextDouble() < _mutationRate
            ? bays * _random.NextDouble()
            : parents[_random.Next(2)].Genes[i])];
    }

    private Member<double> Score(double[] genes)
    {
        Rectangle[] boxes = Place(genes);
        int misshapen = boxes.Zip(_departments, IsMisshapen).Count(fault => fault);
        return new(genes, context.Cost(boxes) * (1 + Penalty * misshapen), feasible: misshapen == 0);
    }

    private static bool IsMisshapen(Rectangle box, Department limits) =>
        Math.Max(box.Width / box.Height, box.Height / box.Width) > limits.MaxAspectRatio
        || Math.Min(box.Width, box.Height) < limits.MinSide;

    private Rectangle[] Place(double[] genes)
    {
        var boxes = new Rectangle[genes.Length];
        double x = 0;
        foreach (IGrouping<int, int> bay in Enumerable.Range(0, genes.Length).OrderBy(i => genes[i]).GroupBy(i => (int)genes[i]))
        {
            double width = bay.Sum(i => _departments[i].Area) / context.Problem.Site.Height;
            double y = 0;
            foreach (int i in bay)
            {
                boxes[i] = new Rectangle(x, y, width, _departments[i].Area / width);
                y += boxes[i].Height;
            }

            x += width;
        }

        return boxes;
    }
}
