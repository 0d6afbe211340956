using LayoutFarm.Fleets;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;
using LayoutFarm.Routing;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Export;

/// <summary>A layout as a workbook: where each department goes, and what each flow costs, the dearest first.</summary>
internal static class LayoutWorkbook
{
    // Far more than anyone reads. The lightest flows beyond it share one row, so that the costs still add up.
    private const int MostFlows = 20_000;

    private const int MostColumns = 16_384;

    private const string Length = "#,##0.00";
    private const string Money = "#,##0.00";
    private const string Share = "0.0%";

    public static byte[] Of(Problem problem, Layout layout)
    {
        Evaluation evaluation = Evaluator.Evaluate(problem, layout);
        IReadOnlyList<(Problem Problem, Layout Layout)> stages = layout.Stages(problem);
        Panel[] panels = [.. Panel.Of(problem, layout, evaluation).TakeLast(stages.Count)];
        (string unit, string square) = problem.Units is { } units ? ($" [{units}]", $" [{units}2]") : ("", "");

        string amount = problem.HasUnitLoads ? "Trips" : "Amount";
        var words = new UnitWords(problem);
        string each = problem.Period is null ? "" : $" {(stages.Count > 1 ? words.PerPeriod : words.Span)}";
        string money = problem.Currency is { } currency ? $" [{currency}{each}]" : each;
        Headline? headline = Headline.Of(problem, layout, evaluation);
        // Only a plan keeps the first column.
        int from = stages.Count > 1 ? 0 : 1;
        using var workbook = new WorkbookWriter();
        (string, string?)[] positions =
        [
            ("Period", null), ("Department", null), ("Name", null), ($"X{unit}", Length),
            ($"Y{unit}", Length), ($"Width{unit}", Length), ($"Length{unit}", Length), ($"Area{square}", Length), ("Note", null),
        ];
        workbook.Add(LayoutSheets.Positions, null, positions[from..],
            panels.SelectMany((panel, i) => panel.Departments.Select(drawn => Position(i, drawn)[from..])));
        if (layout is GridLayout grid && grid.Cells[0].Count < MostColumns)
        {
            workbook.Add(
                LayoutSheets.Cells, null,
                [($"Cell size{unit}", null), .. grid.Cells[0].Select((_, x) => ($"{x + 1}", (string?)null))],
                grid.Cells.Select(row => (object?[])[grid.CellSize, .. row]));
        }

        (string, string?)[] costs = [("Period", null), ("From", null), ("To", null), (amount + each, Money), ("Unit cost", null),
            ($"Distance{unit}", Length), ($"{(problem.Vehicles.Count > 0 ? "Loaded travel" : "Cost")}{money}", Money),
            ("Share", Share), ("Running share", Share)];
        workbook.Add(LayoutSheets.Costs, null, costs[from..], Costs(stages, evaluation.Cost).Select(row => row[from..]));
        if (problem.Travel is not null)
        {
            (string, string?)[] doors =
                [("Period", null), ("Department", null), ($"X{unit}", Length), ($"Y{unit}", Length), ("Use", null)];
            workbook.Add(LayoutSheets.Doors, null, doors[from..], Doors(panels).Select(row => row[from..]));
            (string, string?)[] stretches =
            [
                ("Period", null), ($"From X{unit}", Length), ($"From Y{unit}", Length), ($"To X{unit}", Length),
                ($"To Y{unit}", Length), ($"Length{unit}", Length), ($"{amount}{each}, both ways", Money), ("Passes", null),
            ];
            workbook.Add(LayoutSheets.Stretches, null, stretches[from..], Stretches(panels).Select(row => row[from..]));
        }

        if (headline is { HasVehicles: true })
        {
            AddFleet(workbook, headline, from: headline.Appraisal.IsPlan ? 0 : 1);
        }

        workbook.Add(LayoutSheets.Summary, null, [("Figure", null), ("Value", Money)], Summary(problem, evaluation, headline));
        return workbook.Save();
    }

    // A department that is no rectangle has the box around it, and its own area.
    private static object?[] Position(int period, DrawnDepartment drawn)
    {
        Point[] corners = [.. drawn.Outline.Rings.SelectMany(ring => ring)];
        double x = corners.Min(corner => corner.X), y = corners.Min(corner => corner.Y);
        string? note = drawn.Highlight switch
        {
            _ when !drawn.Outline.IsRectangle => LayoutSheets.NoRectangle,
            Highlight.Plain => null,
            Highlight.Broken => "breaks a constraint",
            _ => Keyword.Of(drawn.Highlight),
        };
        double right = corners.Max(corner => corner.X), top = corners.Max(corner => corner.Y);
        return [period + 1, drawn.Id, drawn.Label, x, y, right - x, top - y, drawn.Outline.Area, note];
    }

    private static IEnumerable<object?[]> Doors(Panel[] panels) =>
        from panel in panels.Index()
        from drawn in panel.Item.Aisles!.Doors
        select (object?[])[panel.Index + 1, drawn.Department, drawn.Door.X, drawn.Door.Y, drawn.Door.OneWay ?? "in and out"];

    private static IEnumerable<object?[]> Stretches(Panel[] panels) => panels
        .SelectMany((panel, i) => panel.Aisles!.Stretches.Select(stretch => (Period: i, Stretch: stretch)))
        .OrderByDescending(entry => entry.Stretch.Amount)
        .Take(MostFlows)
        .Select(entry => StretchRow(entry.Period, entry.Stretch, panels[entry.Period]));

    private static object?[] StretchRow(int period, Stretch stretch, Panel panel)
    {
        Segment line = stretch.Line;
        string passed = string.Join(", ", panel.Along(line));
        return [period + 1, line.Start.X, line.Start.Y, line.End.X, line.End.Y, line.Length, stretch.Amount, passed];
    }

    private static IEnumerable<object?[]> Costs(IReadOnlyList<(Problem Problem, Layout Layout)> stages, double total)
    {
        Leg[] legs = [.. stages.SelectMany((stage, period) => Legs(stage.Problem, stage.Layout, period))
            .OrderByDescending(leg => leg.Cost)];
        double running = 0;
        double whole = total > 0 ? total : 1;
        foreach (Leg leg in legs.Take(MostFlows))
        {
            running += leg.Cost;
            yield return [leg.Period + 1, leg.From, leg.To, leg.Amount, leg.Load / leg.Amount, leg.Distance,
                leg.Cost, leg.Cost / whole, running / whole];
        }

        if (legs.Length > MostFlows)
        {
            yield return [null, Figure.Count(legs.Length - MostFlows, "more flow"), null, null, null, null,
                total - running, 1 - running / whole, 1.0];
        }
    }

    // All that moves from one department to another makes one row, whichever flows and products it belongs to.
    private static IEnumerable<Leg> Legs(Problem problem, Layout layout, int period) =>
        problem.AllFlows().Zip(Evaluator.FlowDistances(problem, layout), (flow, distance) => (Flow: flow, Distance: distance))
            .Where(leg => leg.Flow.Amount.Mean > 0)
            .GroupBy(leg => (leg.Flow.From, leg.Flow.To, leg.Distance), leg => leg.Flow)
            .Select(pair => new Leg(period, pair.Key.From, pair.Key.To,
                pair.Sum(flow => flow.Amount.Mean), pair.Sum(flow => flow.Load), pair.Key.Distance));

    private static void AddFleet(WorkbookWriter workbook, Headline headline, int from)
    {
        UnitWords words = headline.Units;
        string length = $"[{words.Length} {words.PerPeriod}]";
        (string, string?)[] columns =
        [
            ("Period", null), ("Layout", null), ("Vehicle", null), ($"Trips {words.PerPeriod}", Money),
            ($"Loaded {length}", Length), ($"Empty {length}", Length), ($"Hours {words.PerPeriod}", Money),
            ($"Cost [{$"{words.Currency} {words.PerPeriod}".Trim()}]", Money), ("Needed", null), ("Count", null),
            ("Utilisation", Share),
        ];
        workbook.Add(LayoutSheets.Fleet, null, columns[from..], Rows(headline.StayingTitle, headline.Statement.Staying ?? [])
            .Concat(Rows(headline.ProposalTitle, headline.Statement.Proposal)).Select(row => row[from..]));

        static IEnumerable<object?[]> Rows(string title, IReadOnlyList<StatementLine[]> periods) =>
            periods.SelectMany((lines, period) => lines.Select(line => (object?[])
            [
                period + 1, title, line.Load?.Vehicle.Id ?? "no vehicle", line.Trips, line.LoadedDistance, line.EmptyDistance,
                line.Hours, line.Cost, line.Load?.Needed, line.Load?.Count, line.Load?.Utilisation,
            ]));
    }

    // The sum of the costs by flow. With vehicles it is only a part of the handling cost, and the headline has the moves.
    private static object?[][] OwnCosts(Problem problem, Evaluation evaluation)
    {
        string money = problem.Currency is { } currency ? $" [{currency}]" : "";
        string running = problem is { Currency: null, Period: null } ? ""
            : $" [{$"{problem.Currency} {new UnitWords(problem).Span}".Trim()}]";
        return problem.Vehicles.Count > 0 ? [[$"Loaded travel alone{running}", evaluation.Cost]] :
        [
            [$"Handling cost at mean flows{running}", evaluation.Cost],
            .. problem.Uses(Features.Current | Features.Periods)
                ? [[$"Move cost{money}", evaluation.MoveCost], [$"Total cost{money}", evaluation.TotalCost]]
                : Array.Empty<object?[]>(),
        ];
    }

    private static object?[][] Summary(Problem problem, Evaluation evaluation, Headline? headline) =>
    [
        ["Problem", problem.Name],
        .. headline?.Rows().Select(row => new object?[] { row.Label, row.Value }) ?? [],
        .. OwnCosts(problem, evaluation),
        .. problem.Cad is { } plan ? Origin(plan, plan.Units ?? problem.Units) : [],
        ["Feasible", evaluation.Feasible ? "yes" : "no"],
        .. evaluation.Violations.Take(MostFlows).Select(broken => new object?[] { broken.Constraint, broken.Message }),
    ];

    private static object?[][] Origin(CadFrame plan, string? unit)
    {
        string where = unit is null ? "of the site in the CAD plan" : $"of the site in the CAD plan [{unit}]";
        return [[$"X {where}", plan.X], [$"Y {where}", plan.Y]];
    }

    private sealed record Leg(int Period, string From, string To, double Amount, double Load, double Distance)
    {
        public double Cost => Load * Distance;
    }
}
