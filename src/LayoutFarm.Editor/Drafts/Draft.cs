using System.Security.Cryptography;
using LayoutFarm.Fleets;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Layouts;
using LayoutFarm.Search;
using LayoutFarm.Search.Transforms.Pins;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Drafts;

/// <summary>One state of a layout on the page. It never changes, and is scored when it is first asked about.</summary>
internal sealed class Draft
{
    private LayoutRecord? _record;
    private Tuple<string[], double>? _doorGain;
    private Tuple<IReadOnlyList<Spot>, LayoutRecord>? _checked;

    /// <param name="problem">The plant.</param>
    /// <param name="spots">One for each department, in the problem's order.</param>
    public Draft(Problem problem, IReadOnlyList<Spot> spots)
    {
        Problem = problem;
        Spots = spots;
    }

    public Problem Problem { get; }

    /// <summary>None if the layout can only be shown.</summary>
    public IReadOnlyList<Spot> Spots { get; }

    public bool IsEditable => Spots.Count > 0;

    /// <summary>The layout that the draft stands for, as the evaluator sees it.</summary>
    public LayoutRecord Record => _record ??= new(Problem, Resolve());

    public Layout Layout => Record.Layout;

    public Evaluation Evaluation => Record.Evaluation;

    /// <summary>Its hours, vehicles and saving, as a report states them.</summary>
    public Statement Statement => field ??= new(NeverMoving.Appraise(Problem, Layout, Evaluation));

    /// <summary>What variants are ranked by. With vehicles it counts their empty trips and their loading too.</summary>
    public double TotalCost => Problem.Vehicles.Count > 0 ? Statement.Appraisal.TotalCost : Evaluation.TotalCost;

    /// <summary>The floor that its vehicles need; none without aisles.</summary>
    public IReadOnlyList<Rectangle> Lanes => field ??= DrawnAisles.Of(Problem, Layout)?.Lanes ?? [];

    /// <summary>The same for two drafts whose departments stand alike.</summary>
    public string Digest => field ??= Convert.ToHexStringLower(SHA256.HashData(LayoutCodec.Encode(Layout.WithDoors(Problem))));

    /// <summary>Why such a layout can only be shown, as a clause; null if it can be edited.</summary>
    public static string? Objection(Problem problem, Layout? layout) =>
        problem.Periods.Count > 0 ? "it is a plan over several periods" : PinnedProblem.Objection(problem, layout);

    /// <summary>A draft that costs exactly what the layout does.</summary>
    public static Draft Of(Problem problem, Layout layout)
    {
        if (Objection(problem, layout) is not null)
        {
            return new(problem, []) { _record = new(problem, layout) };
        }

        var rectangles = (RectangleLayout)layout;
        RectangleLayout? withDoors = problem.Travel is null ? null : rectangles.WithDoors(problem);
        Spot[] spots = [.. problem.Departments.Zip(rectangles.Boxes(problem), (department, box) =>
            new Spot(department.Id, box) { Doors = withDoors?.Doors[department.Id] })];
        bool[]? served = problem.Travel is { } travel ? DoorService.Served(problem, travel, spots) : null;

        // A door that the layout itself puts where it is no use is a fault to show, and not one to mend unasked.
        return new(problem, [.. spots.Select((spot, i) =>
            spot with { DoorsByHand = served?[i] == false && rectangles.Doors.GetValueOrDefault(spot.Id) is [_, ..] })]);
    }

    /// <summary>The doors that a department has now, whoever chose them.</summary>
    public IReadOnlyList<Door> DoorsOf(int department) => ((RectangleLayout)Layout).RoutesIn(Problem)?.Doors[department] ?? [];

    /// <summary>For example: <c>Saw and Press</c>.</summary>
    public string Titles(IEnumerable<string> ids) => Figure.List([.. ids.Select(Problem.TitleById())], "and");

    /// <summary>What the best doors of some departments would save where they stand.</summary>
    public double DoorGain(string[] ids)
    {
        // Every place that a drag tries asks for the same.
        if (_doorGain is not { } known || !known.Item1.SequenceEqual(ids))
        {
            Draft chosen = With(Spots.Where(spot => ids.Contains(spot.Id)).Select(spot => spot with { Doors = null }));
            _doorGain = known = new(ids, TotalCost - chosen.TotalCost);
        }

        return known.Item2;
    }

    /// <summary>The record with all that its report says.</summary>
    public LayoutRecord Appraised(int samples, long seed) =>
        Record with { Appraisal = Statement.Appraisal with { Range = SavingRange.Of(Statement.Appraisal, samples, seed) } };

    /// <summary>Whether it would break more rules with these spots. That routes it all, which serves if they are taken.</summary>
    public bool BreaksMoreWith(IEnumerable<Spot> changed)
    {
        Draft tried = With(changed);
        _checked = new(tried.Spots, tried.Record);
        return tried.Evaluation.Violations.Count > Evaluation.Violations.Count;
    }

    /// <summary>The draft with these spots in place of those that have their ids.</summary>
    public Draft With(IEnumerable<Spot> changed)
    {
        Dictionary<string, Spot> byId = changed.ToDictionary(spot => spot.Id);
        Spot[] spots = [.. Spots.Select(spot => byId.GetValueOrDefault(spot.Id, spot))];
        bool onlyPins = spots.Zip(Spots).All(pair => pair.First with { Pinned = pair.Second.Pinned } == pair.Second);
        LayoutRecord? known = _checked is { } tried && tried.Item1.SequenceEqual(spots) ? tried.Item2 : null;
        return new(Problem, spots) { _record = onlyPins ? _record : known };
    }

    private RectangleLayout Resolve()
    {
        IEnumerable<Placement> placements = Spots.Select(spot => new Placement(spot.Id, spot.Box));
        if (Problem.Travel is not { } travel)
        {
            return new(placements);
        }

        bool[] served = DoorService.Served(Problem, travel, Spots);
        return new(placements)
        {
            Doors = Spots.Where((spot, i) => spot.DoorsByHand || served[i]).ToDictionary(spot => spot.Id, spot => spot.Doors!),
        };
    }
}
