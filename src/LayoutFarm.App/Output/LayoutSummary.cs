using LayoutFarm.Formats.Layouts;
using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;
using LayoutFarm.Search;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Text;

namespace LayoutFarm.App.Output;

/// <summary>A layout and its figures, for people.</summary>
internal static class LayoutSummary
{
    public static void PrintPlaces(Problem problem, Layout layout)
    {
        for (int first = 0; layout is PlanLayout plan && first < plan.Periods.Count;)
        {
            int last = plan.EndOfStay(first, 1);
            Terminal.Line(first == last ? $"Period {first + 1}" : $"Periods {first + 1} to {last + 1}");
            PrintPlaces(problem, plan.Periods[first]);
            first = last + 1;
        }

        if (layout is RectangleLayout rectangles)
        {
            string[] titles = problem.Titles();
            string[] headings = ["department", ">x", ">y", ">width", ">height", "doors"];
            int columns = problem.Travel is null ? headings.Length - 1 : headings.Length;
            Terminal.Table(headings[..columns], rectangles.Boxes(problem).Select((box, i) => Row(titles[i], box, i)[..columns]));
            Terminal.Line();
        }

        string[] Row(string title, Rectangle box, int i)
        {
            IReadOnlyList<Door> doors = ((RectangleLayout)layout).Doors.GetValueOrDefault(problem.Departments[i].Id, []);
            double[] lengths = [box.X, box.Y, box.Width, box.Height];
            return [title, .. lengths.Select(Length), string.Join(", ", doors.Select(Door))];
        }

        string Door(Door door) => $"({Length(door.X)}, {Length(door.Y)}) {door.OneWay}".TrimEnd();

        // Four or five digits of the site's long side, with the decimal points in line.
        string Length(double value) =>
            Math.Abs(value).ToString($"F{Math.Clamp(3 - (int)Math.Floor(Math.Log10(problem.Site.LongSide)), 0, 15)}", null);
    }

    public static void PrintFigures(LayoutRecord record)
    {
        string state = record.Evaluation.Feasible ? "feasible" : "not feasible";
        var units = new UnitWords(record.Problem);
        bool hasVehicles = record.Problem.Vehicles.Count > 0;
        string part = hasVehicles ? " for loaded travel" : "";
        Terminal.Line($"{record.Problem.Name}: cost {units.Cost(record.Evaluation.Cost)}{part}, {state}");

        // With vehicles, the verdict below has the saving in all their work, and a second one here would only confuse.
        string[] hidden = hasVehicles ? [RelayoutSavings.Saving, RelayoutSavings.NetSaving, RelayoutSavings.Payback] : [];
        PrintList("", record.Figures.Where(figure => !hidden.Contains(figure.Name)).Select(Words));
        foreach (IGrouping<int, Move> period in record.Evaluation.LifeCycle.Moves.GroupBy(move => move.Period))
        {
            PrintList(record.Layout is PlanLayout ? $"moved for period {period.Key + 1}: " : "moved: ",
                period.Select(move => record.Problem.Departments[move.Department].Label));
        }

        PrintList("simulated: ", record.Simulated.Select(figure => $"{figure.Name} {units.Money(figure.Value)}"));
        PrintViolations(record);
        if (LayoutRanking.IgnoresShapeLimits(record))
        {
            Terminal.Line("  A grid layout does not honour maxAspectRatio or minSide.");
        }

        if (record.Appraisal is not null && FleetDocument.Applies(record.Problem))
        {
            FleetSummary.Print(record);
        }
        else if (StayPut.IsBaseline(record.Problem) && record.Evaluation is { Feasible: true, LifeCycle.Moves.Count: > 0 })
        {
            Terminal.Line(Verdict(record.Problem, units, record.Figures.ToDictionary(one => one.Name, one => one.Value)));
        }

        string Words(Response figure) => $"{figure.Name} " + figure.Name switch
        {
            LifeCycleCost.MoveCostKey or LifeCycleCost.TotalCostKey or RelayoutSavings.NetSaving => units.Money(figure.Value),
            RelayoutSavings.Saving => units.Cost(figure.Value),
            RelayoutSavings.Payback => units.Periods(figure.Value),
            _ => Figure.Of(figure.Value),
        };
    }

    public static void PrintViolations(LayoutRecord record)
    {
        foreach (Violation broken in record.Evaluation.Violations)
        {
            Terminal.Line($"  {broken.Constraint}: {broken.Message}");
        }
    }

    private static string Verdict(Problem problem, UnitWords units, Dictionary<string, double> figures) =>
        !figures.TryGetValue(RelayoutSavings.NetSaving, out double net)
            ? "No room was found for the new departments beside today's, so there is no saving to report."
        : RelayoutSavings.IsAgainstBrokenRules(problem)
            ? "Today's layout breaks the rules, or has a department that is no rectangle. Against it as it stands, moving "
                + (net > 0 ? $"{Payback(figures[RelayoutSavings.Payback], units)}, and saves " : "costs a further ")
                + $"{units.Money(Math.Abs(net))}."
        : net > 0
            ? $"Moving {Payback(figures[RelayoutSavings.Payback], units)}, and saves {units.Money(net)} against staying put."
        : $"Moving does not pay: it costs {units.Money(Math.Abs(net))} more than staying put.";

    private static string Payback(double periods, UnitWords units) => periods switch
    {
        0 => "costs nothing",
        < 1 => $"pays for itself within the first {units.Period}",
        _ => $"pays for itself in {units.Periods(Math.Round(periods, 1))}",
    };

    private static void PrintList(string heading, IEnumerable<string> items)
    {
        if (string.Join(", ", items) is { Length: > 0 } list)
        {
            Terminal.Line($"  {heading}{list}");
        }
    }
}
