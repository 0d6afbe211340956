using LayoutFarm.Geometry;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Drawing;

/// <summary>One panel of a drawing: today's layout, a period of a plan, or simply the layout.</summary>
internal sealed record Panel(string? Title, IReadOnlyList<DrawnDepartment> Departments, IReadOnlyList<Flow> Flows)
{
    /// <summary>Null unless material travels along aisles.</summary>
    public DrawnAisles? Aisles { get; init; }

    /// <summary>Places that a report speaks of, each with its letter.</summary>
    public IReadOnlyList<(Point At, string Letter)> Marks { get; init; } = [];

    /// <summary>Where the departments that have moved stand today.</summary>
    public IReadOnlyList<Rectangle> Vacated { get; init; } = [];

    public static IEnumerable<Panel> Of(Problem problem, Layout layout, Evaluation evaluation) => problem.Current.Count > 0
        ? OfLayout(problem, layout, evaluation).Prepend(OfToday(problem, layout, evaluation))
        : OfLayout(problem, layout, evaluation);

    /// <summary>The panels without today's. The first shows what each move costs, and the place that it leaves.</summary>
    public static Panel[] OverToday(Problem problem, Layout layout, Evaluation evaluation)
    {
        Panel[] panels = [.. OfLayout(problem, layout, evaluation)];
        Dictionary<string, double> prices = evaluation.LifeCycle.Moves.Where(move => move.Period == 0)
            .Select(move => problem.Departments[move.Department]).ToDictionary(moved => moved.Id, moved => moved.MoveCost.Mean);
        panels[0] = panels[0] with
        {
            Title = panels.Length > 1 ? panels[0].Title : null,
            Vacated = [.. problem.Current.Where(placed => prices.ContainsKey(placed.Id)).Select(placed => placed.Box)],
            Departments = [.. panels[0].Departments.Select(drawn => prices.TryGetValue(drawn.Id, out double price)
                ? drawn with { Note = new UnitWords(problem).Money(price) }
                : drawn)],
        };
        return panels;
    }

    /// <summary>The panels without today's.</summary>
    public static IEnumerable<Panel> OfLayout(Problem problem, Layout layout, Evaluation evaluation)
    {
        HashSet<string> broken = [.. evaluation.Violations.Select(violation => violation.Department)];
        HashSet<string> today = [.. problem.Current.Select(placed => placed.Id)];
        IReadOnlyList<(Problem Problem, Layout Layout)> stages = layout.Stages(problem);
        foreach ((int period, (Problem stage, Layout staged)) in stages.Index())
        {
            string? title = stages.Count > 1 ? $"Period {period + 1}" : today.Count > 0 ? "After" : null;
            Highlight[] moves = MoveHighlights(problem, evaluation, period);
            Panel panel = Of(title, stage, staged, GroupsOf(problem), i =>
                broken.Contains(problem.Departments[i].Id) ? Highlight.Broken
                : period == 0 && today.Count > 0 && !today.Contains(problem.Departments[i].Id) ? Highlight.New
                : moves[i]);

            // An assignment's locations have no real places, so sizes and arrows would mislead.
            yield return staged is AssignmentLayout assignment
                ? new(null, [.. panel.Departments
                    .Zip(assignment.Locations, (drawn, at) => drawn with { Note = $"location {at}" })], [])
                : panel;
        }
    }

    /// <summary>The problem's groups, in the order of their colours.</summary>
    public static string[] GroupsOf(Problem problem) =>
        [.. problem.Departments.Select(one => one.Group).OfType<string>().Distinct()];

    /// <summary>The titles of the departments along a stretch of aisle, by which a reader finds it.</summary>
    public IEnumerable<string> Along(Segment line)
    {
        double reach = Aisles!.Width;
        Rectangle beside = line.Align(new Rectangle(line.From, line.At - reach, line.Length, 2 * reach));
        return Departments.Where(drawn => drawn.Outline.Inner.Overlap(beside) is not null).Select(drawn => drawn.Title);
    }

    /// <summary>Each department's flows in and out, from 0 for the quietest to 1 for the busiest.</summary>
    public Dictionary<string, double> Traffic()
    {
        Dictionary<string, double> loads = Departments.ToDictionary(drawn => drawn.Id, _ => 0.0);
        foreach (Flow flow in Flows)
        {
            loads[flow.From] += flow.Load;
            loads[flow.To] += flow.Load;
        }

        double least = loads.Values.Min();
        double range = Math.Max(loads.Values.Max() - least, double.Epsilon);
        return loads.ToDictionary(entry => entry.Key, entry => (entry.Value - least) / range);
    }

    /// <summary>The pairs with the most flow between them, heaviest first, each pointing the way that more of it goes.</summary>
    public (string From, string To, double Forth, double Back)[] Heaviest(int count)
    {
        Dictionary<(string From, string To), double> loads = Flows.Where(flow => flow.From != flow.To && flow.Load > 0)
            .AggregateBy(flow => (flow.From, flow.To), 0.0, (sum, flow) => sum + flow.Load).ToDictionary();
        return [.. loads
            .Select(pair =>
                (pair.Key.From, pair.Key.To, Forth: pair.Value, Back: loads.GetValueOrDefault((pair.Key.To, pair.Key.From))))
            .Where(pair => pair.Forth > pair.Back || (pair.Forth == pair.Back && string.CompareOrdinal(pair.From, pair.To) < 0))
            .OrderByDescending(pair => pair.Forth + pair.Back)
            .Take(count)];
    }

    private static Panel OfToday(Problem problem, Layout layout, Evaluation evaluation)
    {
        HashSet<string> today = [.. problem.Current.Select(placed => placed.Id)];
        Dictionary<string, int> index = problem.IndexById();
        Problem first = layout.Stages(problem)[0].Problem;
        Problem before = first with
        {
            Departments = [.. problem.Current.Select(placed =>
                index.TryGetValue(placed.Id, out int i) ? problem.Departments[i] : new Department(placed.Id, placed.Box.Area))],
            Flows = [.. first.AllFlows().Where(flow => today.Contains(flow.From) && today.Contains(flow.To))],
            Products = [],
        };
        Highlight[] moves = MoveHighlights(problem, evaluation, period: 0);
        Panel panel = Of("Before", before, new RectangleLayout(problem.Current), GroupsOf(problem),
            k => index.TryGetValue(problem.Current[k].Id, out int i) ? moves[i] : Highlight.Removed);
        return panel with { Departments = [.. panel.Departments.Select(AsItStands)] };

        DrawnDepartment AsItStands(DrawnDepartment drawn) => problem.CurrentOutlines.TryGetValue(drawn.Id, out Point[]? ring)
            ? new(drawn.Id, drawn.Label, new([ring], drawn.Outline.Inner, Polygons.Area(ring)), drawn.Highlight)
            {
                Title = drawn.Title,
                Group = drawn.Group,
            }
            : drawn;
    }

    private static Highlight[] MoveHighlights(Problem problem, Evaluation evaluation, int period)
    {
        HashSet<int> moved = [.. evaluation.LifeCycle.Moves.Where(move => move.Period == period).Select(move => move.Department)];
        return [.. problem.Departments.Select((department, i) =>
            moved.Contains(i) ? Highlight.Moved : department.Fixed is null ? Highlight.Plain : Highlight.Fixed)];
    }

    private static Panel Of(string? title, Problem problem, Layout layout, string[] groups, Func<int, Highlight> highlight)
    {
        string[] titles = problem.Titles();
        DrawnDepartment[] departments = [.. problem.Departments.Zip(layout.Outlines(problem)).Select((one, i) =>
            new DrawnDepartment(one.First.Id, one.First.Label, one.Second, highlight(i))
            {
                Title = titles[i],
                Group = one.First.Group is { } group ? (group, Array.IndexOf(groups, group)) : null,
                Room = DrawnDepartment.Beside(problem.Site.Columns, one.Second.Inner),
                Clearance = one.First.Clearance > 0 ? one.Second.Inner.Grown(one.First.Clearance) : null,
            })];
        return new(title, departments, problem.AllFlows()) { Aisles = DrawnAisles.Of(problem, layout) };
    }
}
