using LayoutFarm.Fleets;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>What the figures rest on, and what they leave out.</summary>
internal static class AssumptionSection
{
    public static string Of(Headline headline, LayoutRecord record)
    {
        Problem problem = record.Problem;
        return Html.Section("assumptions", "Assumptions", Html.List(
        [
            $"The plant has {Figure.Count(problem.Departments.Count, "department")}"
                + (problem.LocationDistances is null ? $" on a site of {problem.Site.InWords} {headline.Units.Length}." : "."),
            problem.Source is { } source ? $"Source of the data: {source}" : null,
            problem.Currency is null && !headline.Units.CostIsDistance
                ? "No currency was named, so costs are in the unit of the prices that were given."
                : null,
            Demand(problem, headline.Units),
            Distances(problem, headline.Units),
            .. Prices(headline),
            .. Moving(headline),
            LayoutRanking.IgnoresShapeLimits(record) ? "This layout is a grid, which is held to no limits on shape." : null,
            record.Method is null ? null
                : $"LayoutFarm found this layout by the method \"{record.Method}\" with seed {record.Seed}, in "
                    + $"{Figure.Count(record.Evaluations ?? 0, "evaluation")}. Another search may find a better one.",
            "Each figure is rounded before the next is worked out from it, so that the sums can be checked by hand.",
        ]));
    }

    private static string Demand(Problem problem, UnitWords units) => $"Amounts are those of one {units.Period}"
        + (problem.Period?.Hours is { } hours ? $", and spread evenly over its {Figure.Of(hours)} working hours." : ".")
        + (problem.HasUnitLoads ? " Trips are the amount divided by what one trip carries." : "")
        + (problem.IsUncertain ? " The tables use the mean of each uncertain amount." : "");

    private static string Distances(Problem problem, UnitWords units) => problem switch
    {
        { LocationDistances: not null } => "The distances between the locations were given.",
        { Travel.AisleWidth: var width } => $"Each trip takes the shortest way along aisles at least {Figure.Of(width)} "
            + $"{units.Length} wide, from the middle of one department through the doors to the middle of the next. "
            + "Doors are taken to stand where they serve best.",
        _ => "Distances run from the middle of one department to the middle of the next, "
            + $"{(problem.Distance == Distance.Euclidean ? "in a straight line" : "parallel to the walls")}, through any wall.",
    };

    private static IEnumerable<string> Prices(Headline headline)
    {
        Appraisal appraisal = headline.Appraisal;
        if (!headline.HasVehicles)
        {
            yield return headline.Units.CostIsDistance
                ? "No prices were given, so the cost is the distance that loads travel. Empty trips are not counted."
                : "The cost is trips times distance times each flow's price, which is 1 where none was given. "
                    + "Empty trips are not counted.";
            yield break;
        }

        yield return "After unloading, a vehicle drives empty to the load that has waited longest. "
            + "Where several are idle the nearest goes, so a fleet of several drives somewhat less than the tables say.";
        yield return "Every hour of work is costed at the hourly rate, and idle hours are not. "
            + "Hours saved become cash only where drivers and vehicles can be released or put to other work.";
        yield return appraisal.Problem.Period?.Hours is null
            ? "The working hours were not given, so the number of vehicles is not worked out."
            : "The vehicles needed are the fewest that can do the work on average. Loads wait long for a fleet that is nearly "
                + "always busy, and breaks, charging and repairs need a reserve.";
        if (appraisal.Proposal.Any(period => period.Mean.OtherTrips > 0))
        {
            yield return "Flows that take no vehicle cost their own price for each trip and unit of length.";
        }

        yield return "A search for a layout weighs only the driving with a load, which costs "
            + $"{headline.Running(appraisal.Evaluation.Cost)} here"
            + (appraisal is { IsCompared: true, Staying: { } staying }
                ? $", against {headline.Money(staying.Sum(period => period.Mean.LoadedCost))} without the moves."
                : ".");
    }

    private static IEnumerable<string> Moving(Headline headline)
    {
        Problem problem = headline.Appraisal.Problem;
        if (headline.Appraisal.Staying is null || headline.Statement.Moves.Count == 0)
        {
            yield break;
        }

        HashSet<string> today = [.. problem.Current.Select(placed => placed.Id)];
        int added = problem.Departments.Count(one => !today.Contains(one.Id));
        yield return today.Count == 0
            ? "Never moving means one layout for all periods: the cheapest of the plan's own, and of one from a short search."
            : $"{headline.StayingTitle} means today's places with the same flows and prices as the "
                + $"{headline.ProposalTitle.ToLowerInvariant()}."
                + (added > 0 ? $" It has {Figure.Count(added, "new department")} fitted into the free floor." : "");
        yield return "A move costs its stated price however far it goes. Output lost while moving counts only if that price "
            + "includes it. Money is not discounted, and there is no tax or inflation.";
        if (problem.ChangeTime.Mean > 0)
        {
            yield return $"The horizon is {headline.Units.Periods(problem.Horizon)}, and the layout changes after "
                + $"{headline.Units.Periods(problem.ChangeTime.Mean)}. Only the time after that saves anything.";
        }
    }
}
