using LayoutFarm.Constraints;
using LayoutFarm.Geometry;
using LayoutFarm.Routing;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Aisles.Needs;

/// <summary>
/// A plant as rows of departments along aisles. Lengths are the problem's own, and costs are scaled so that the weights come to
/// one for each department. Without travel along aisles, the aisles have no width and distances run from centre to centre.
/// </summary>
internal sealed class AisleModel
{
    // In mean sides, and in aisle widths. A strip narrower than both is too thin to use, so a wall is moved to close it.
    private const double SliverSides = 0.35;
    private const double SliverAisles = 0.95;

    // In mean sides: the same without aisles, where a filled strip lengthens trips for no gain in access.
    private const double SliverWithoutAisles = 0.02;

    // In mean sides. Higher prices give straighter walls and more open doors, for longer trips.
    private const double NookSides = 0.3;
    private const double BlockedDoorSides = 3;

    // In mean sides. A row may be deeper only if a department needs that.
    private const double DeepRow = 2.5;

    // A zone is tight if its department takes this share of it.
    private const double TightZone = 0.4;

    private AisleModel(Plant plant)
    {
        Plant = plant;
        Problem problem = plant.Problem;
        Site = problem.Site;
        Count = problem.Departments.Count;
        Slack = Site.Slack;
        Noise = Slack / 100;
        Half = problem.Travel?.AisleWidth / 2 ?? 0;
        Round = new RoundLengths(problem.Snap);
        Needs = [.. problem.Departments.Select(department => new FloorNeed(department, problem))];
        FloorNeed[] movable = [.. Needs.Where((_, i) => problem.Departments[i].Fixed is null).DefaultIfEmpty(Needs[0])];
        Side = Math.Sqrt(movable.Average(need => need.Footprint));
        Sliver = Half > 0 ? Math.Min(SliverSides * Side, SliverAisles * 2 * Half) : SliverWithoutAisles * Side;
        LeastSide = movable.Min(need => need.Narrowest > 0 ? need.Narrowest : Sliver);
        UsefulDepth = movable.Average(need => Math.Min(need.Longest, DeepRow * Side) + need.Clearance);
        WidestMargin = movable.Max(need => need.AlongX.Select(pose => pose.Drives.Widest).Append(need.Clearance).Max());
        SharedMargin = movable.Select(need => need.Clearance).Order().ElementAt(movable.Length / 2);
        MostDepth = Math.Max(
            DeepRow * Side, movable.Max(need => need.IsRigid ? need.Longest : need.Narrowest) + 2 * WidestMargin);

        Columns = [.. Site.Columns];
        DrivableAisles = [.. Site.Aisles.Where(aisle => aisle.ShortSide >= 2 * Half - Noise)];

        int ends = Count;
        Entrances = [.. problem.Departments.Select((department, i) => department.HasOneWayDoor && HasTravel ? ends++ : i)];
        PairWeight[] links = PairWeight.Merge(
            plant.Legs.Where(leg => leg.A != leg.B).Select(leg => leg with { B = Entrances[leg.B] }));
        double unit = links.Length > 0 ? links.Sum(link => Math.Abs(link.Weight)) / Count : 1;
        Links = new(ends, Array.ConvertAll(links, link => link.Times(1 / unit)));
        Pull = links.Length == 0 ? 1 : links.SelectMany(link => (PairWeight[])[link, link with { A = link.B }])
            .GroupBy(link => link.A).Average(own => Math.Sqrt(own.Sum(link => link.Weight * link.Weight))) / unit;
        ILookup<int, int> partners = plant.Pairs.SelectMany(pair => ((int, int)[])[(pair.A, pair.B), (pair.B, pair.A)])
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        Partners = [.. Enumerable.Range(0, Count).Select(i => partners[i].DefaultIfEmpty(i).ToArray())];
        CostUnit = unit;
        Rectangle?[] today = plant.Today;
        Homes = [.. problem.Departments.Zip(today, HomeOf)];

        // No layout saves more than the cap, and a higher charge would only swamp the price of faults.
        Charges = [.. problem.Departments.Select((_, i) =>
            today[i] is null || Homes[i] != today[i] ? 0
            : Math.Min(plant.Prices.MoveCosts[i] / unit, 2 * Count * Site.LongSide))];
        Allowance = new(plant, Homes);
        Returning = [.. Enumerable.Range(0, Count).Where(i => Homes[i] is not null && problem.Departments[i].Fixed is null)];
    }

    public Plant Plant { get; }

    public Problem Problem => Plant.Problem;

    /// <summary>What a cost of one is in the plant's money.</summary>
    public double CostUnit { get; }

    public Site Site { get; }

    public int Count { get; }

    /// <summary>Half the width of an aisle.</summary>
    public double Half { get; }

    public bool HasTravel => Half > 0;

    public RoundLengths Round { get; }

    public FloorNeed[] Needs { get; }

    /// <summary>The side of a square department of mean area: the scale of steps and temperatures.</summary>
    public double Side { get; }

    /// <summary>
    /// About what a department's trips change by for each length that it moves. Many weak links mostly cancel, and a few strong
    /// ones do not.
    /// </summary>
    public double Pull { get; }

    /// <summary>The length that the rules forgive.</summary>
    public double Slack { get; }

    /// <summary>A length that is only rounding, and well within that.</summary>
    public double Noise { get; }

    public Rectangle[] Columns { get; }

    /// <summary>The existing aisles that are wide enough for a vehicle.</summary>
    public Rectangle[] DrivableAisles { get; }

    public double Sliver { get; }

    /// <summary>What a search pays for a flexible department that leaves floor empty behind it.</summary>
    public double NookPrice => HasTravel ? NookSides * Side : 0;

    /// <summary>What it pays for a machine's door that no vehicle can reach, where its others are enough.</summary>
    public double BlockedDoorPrice => BlockedDoorSides * Side;

    /// <summary>No department fits a bay with a shorter side.</summary>
    public double LeastSide { get; }

    /// <summary>About the deepest row that the departments can fill.</summary>
    public double UsefulDepth { get; }

    public double MostDepth { get; }

    /// <summary>The most floor that any department keeps clear on one side.</summary>
    public double WidestMargin { get; }

    /// <summary>The usual clearance. Departments in rows that touch each keep half of it, and any more that they need.</summary>
    public double SharedMargin { get; }

    /// <summary>For each department, the end of the <see cref="Links"/> at which trips reach it. They leave at its own.</summary>
    public int[] Entrances { get; }

    public LinkBlocks Links { get; }

    /// <summary>For each department, those that it has a link with, or else itself.</summary>
    public int[][] Partners { get; }

    /// <summary>Where each department is fixed, stands today within its own rules, or all but fills its zone.</summary>
    public Rectangle?[] Homes { get; }

    /// <summary>What a search pays for taking each department from its home.</summary>
    public double[] Charges { get; }

    public MoveAllowance Allowance { get; }

    /// <summary>The departments that have a home and may leave it.</summary>
    public int[] Returning { get; }

    /// <summary>
    /// The centre lines of the ways that flows take between the departments at home, or else those departments' lower walls.
    /// </summary>
    public IReadOnlyList<Segment> TodaysAisles => field ??= AislesBetween(Homes);

    /// <summary>The same for the layout to start from, if there is one.</summary>
    public IReadOnlyList<Segment> StartAisles => field ??= AislesBetween([.. Problem.Start!.Select(placed => placed.Box)]);

    public static AisleModel Of(Plant plant) => plant.View(own => new AisleModel(own));

    /// <summary>Whether so much fault is only rounding.</summary>
    public bool IsSound(double fault) => fault <= Slack / 2;

    /// <summary>Whether two departments can both be at home.</summary>
    public bool HomesAgree(int a, int b)
    {
        Rectangle first = Homes[a]!.Value;
        Rectangle second = Homes[b]!.Value;
        return first.Gap(second) >= Math.Max(Needs[a].Clearance, Needs[b].Clearance) - Site.Slack
            && Plant.Gaps.All(rule => ((rule.A, rule.B) != (a, b) && (rule.A, rule.B) != (b, a))
                || rule.Shortfall(first.StraightGap(second)) <= Site.Slack);
    }

    private Rectangle? HomeOf(Department department, Rectangle? today) =>
        department.Fixed ?? IfAllowed(department, today) ?? IfAllowed(department, InTightZone(department));

    private Rectangle? IfAllowed(Department department, Rectangle? place) =>
        place is { } box && !RectangleRules.Violations([department], [box], Site).Any() ? box : null;

    // Rows seldom happen to fit a zone that is little larger than its department, so aisles are also built round one place in it.
    private Rectangle? InTightZone(Department department)
    {
        Rectangle room = department.Room(Site);
        double share = department.LeastArea / room.Area;
        if (department.Within is null || share < TightZone)
        {
            return null;
        }

        double width = Round.Up(room.Width * Math.Sqrt(share));
        Rectangle box = department.Shape is { } shape
            ? new(0, 0, shape.Width, shape.Height)
            : new(0, 0, width, Round.Up(department.LeastArea / width));
        box = box.Width > room.Width + Noise || box.Height > room.Height + Noise ? box.Transposed : box;
        return Round.Typed(box with { X = Round.Up(room.X), Y = Round.Up(room.Y) });
    }

    private IReadOnlyList<Segment> AislesBetween(Rectangle?[] places)
    {
        int[] housed = [.. Enumerable.Range(0, Count).Where(i => places[i] is not null)];
        Rectangle[] boxes = [.. housed.Select(i => places[i]!.Value)];
        if (Problem.Travel is not { } travel)
        {
            return [.. boxes.Select(box => box.Y).Distinct().Select(y => new Segment(Vertical: false, y, 0, Site.Width))];
        }

        (int, int, double)[] flows = [.. Plant.Legs.Where(link => places[link.A] is not null && places[link.B] is not null)
            .Select(link => (Array.BinarySearch(housed, link.A), Array.BinarySearch(housed, link.B), link.Weight))];
        Problem today = Problem with { Departments = [.. housed.Select(i => Problem.Departments[i])] };
        IReadOnlyList<Door>[] doors = DoorChoice.For(today, boxes, new IReadOnlyList<Door>?[boxes.Length], flows);
        return new Traffic(new Routes(Site, travel, boxes, doors), flows).Aisles;
    }
}
