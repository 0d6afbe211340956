using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>How long loads wait in each cell, and the least fleet that keeps a stated wait.</summary>
internal static class FleetSection
{
    // A conclusion about more layouts or sites would not be read. The table has them all.
    private const int MostTold = 6;

    public static Section? Of(StudyResults results)
    {
        Study study = results.Study;
        AnalysisSpec spec = study.Analysis;
        string wait = FleetResponses.IsWait(spec.Response) ? spec.Response : FleetResponses.MeanWait;
        Fleet[] fleets = [.. results.Runs.Where(run => run.Cell.Recipe.Hours > 0).GroupBy(run => run.Cell.Index)
            .Select(runs => new Fleet([.. runs], wait, spec))];
        if (fleets is [])
        {
            return null;
        }

        // The fleets that compete are those of one layout, site or whatever else varies.
        (string Name, Fleet[] Fleets)[] groups = [.. fleets.GroupBy(
            fleet => Levels(study, fleet.Cell, counts: false),
            (name, own) => (name, own.OrderBy(fleet => fleet.Size).ToArray()))];
        return new("fleet", "Vehicles and waits")
        {
            Conclusion = spec.MaxWait is { } most ? Conclusion(study, groups, $"a {wait} of at most {Figure.Of(most)} s") : null,
            Paragraphs =
            [
                $"Each run drew its demand, and simulated {Figure.Of(fleets[0].Cell.Recipe.Hours)} hours after a warm-up. "
                + "Waits are in seconds, and averaged over the runs. A fleet that was overloaded in any run has no mean wait. "
                + "Vehicles never block each other here: congestion and one-way aisles are not simulated.",
                .. spec.MaxWait is null ? Array.Empty<string>()
                    : ["A fleet keeps the wait if it is never overloaded and the whole interval is at or below the limit."],
            ],
            Charts = groups.Any(group => group.Fleets.Count(fleet => fleet.Wait is not null) > 1) ? [Chart(groups, wait)] : [],
            Tables =
            [
                new TableBuilder<Fleet>(fleets)
                {
                    { "cell", fleet => Phrases.Name(study, fleet.Cell) },
                    { "vehicles", fleet => fleet.Mean(FleetResponses.Vehicles) },
                    { "utilisation", fleet => fleet.Mean(FleetResponses.Beside(wait, FleetResponses.Utilisation)) },
                    { new("overloadedRuns", "overloaded runs"), fleet => fleet.Overloaded },
                    { wait, fleet => fleet.Wait?.Mean },
                    { new("low", "interval from"), fleet => fleet.Interval?.Low },
                    { new("high", "to"), fleet => fleet.Interval?.High },
                    { new("keepsWait", "keeps the wait"), fleet => fleet.Keeps, spec.MaxWait is not null },
                }.Build("fleet", "The waits of each cell"),
            ],
        };
    }

    private static string Levels(Study study, Cell cell, bool counts) => string.Join(", ", study.Factors.Zip(cell.Levels)
        .Where(one => ProblemEdits.IsCount(one.First.Name) == counts && (counts || one.First.Levels.Count > 1))
        .Select(one => counts ? $"{one.Second} × {one.First.Name.Split('.', 2)[1]}" : $"{one.First.Name} {one.Second}"));

    private static string Conclusion(Study study, (string Name, Fleet[] Fleets)[] groups, string limit)
    {
        return Phrases.Sentences(
        [
            .. groups.Take(MostTold).Select(group => Least(group.Name is "" ? "" : $"With {group.Name}, ", group.Fleets)),
            groups.Length > MostTold ? $"The table has the other {groups.Length - MostTold}." : null,
        ]);

        string Least(string opening, Fleet[] fleets)
        {
            Fleet? least = fleets.FirstOrDefault(fleet => fleet.Keeps);
            string told = least is null ? $"no fleet that was tried is shown to keep {limit}."
                : $"the least fleet that keeps {limit} is {Name(least)}, at {Seconds(least)}.";
            string? doubt = fleets.TakeWhile(fleet => fleet != least).FirstOrDefault(fleet => fleet.MayKeep) is { } close
                ? $"{Name(close)} may keep it too, at {Seconds(close)}: more replicates or hours would tell."
                : least == fleets[0] && fleets.Length > 1 && least.Size.Vehicles > least.Cell.Problem.Vehicles.Count
                    ? "No smaller one was tried."
                : null;
            return Phrases.Sentences(
                opening is "" ? char.ToUpperInvariant(told[0]) + told[1..] : opening + told, Slowest(least), doubt);
        }

        static string? Slowest(Fleet? fleet) => fleet?.KindsOverLimit.FirstOrDefault() is ({ } kind, var seconds)
            ? $"That is over all loads: those of the {kind} alone have {Figure.Brief(seconds)} s."
            : null;

        string Name(Fleet fleet) => Levels(study, fleet.Cell, counts: true) is [_, ..] counts
            ? counts
            : $"the problem's {Figure.Of(fleet.Size.Vehicles)}";

        static string Seconds(Fleet fleet) => $"{Figure.Brief(fleet.Wait!.Mean)} s"
            + (fleet.Interval is { } range ? $" ({Figure.Brief(range.Low)} to {Figure.Brief(range.High)})" : "");
    }

    private static XyChart Chart((string Name, Fleet[] Fleets)[] groups, string wait) => new(
        "fleet-waits", "The wait against the size of the fleet", "vehicles", $"{wait} (s)",
        [.. groups.Take(MostTold).Select(group => new ChartSeries(
            group.Name is "" ? wait : group.Name,
            [.. group.Fleets.Where(fleet => fleet.Wait is not null).GroupBy(fleet => fleet.Size.Vehicles)
                .Select(alike => alike.MinBy(fleet => fleet.Wait!.Mean)!)
                .Select(fleet => new ChartPoint(
                    fleet.Size.Vehicles, fleet.Wait!.Mean, Band: fleet.Interval is { } range ? (range.Low, range.High) : null))])
        {
            Line = true,
        }).Where(line => line.Points.Count > 0)]);

    /// <summary>The runs of one cell.</summary>
    private sealed class Fleet(RunRow[] runs, string wait, AnalysisSpec spec)
    {
        public Cell Cell => runs[0].Cell;

        /// <summary>Of two fleets with as many vehicles, that with the cheaper ones is the less.</summary>
        public (double Vehicles, double Hourly) Size => (
            Mean(FleetResponses.Vehicles) ?? double.PositiveInfinity,
            Cell.Problem.Vehicles.Sum(kind => kind.CostPerHour * kind.Count ?? 0));

        public int Overloaded => runs.Count(run => run.IsOverloaded(wait));

        /// <summary>Null if any run is overloaded or has no layout. The others would hide the waits that matter.</summary>
        public Summary? Wait => field ??=
            Overloaded == 0 && runs.All(run => run.Result.Status == RunStatus.Feasible) && Mean(wait) is not null
                ? new(runs.Select(run => run.Result[wait]).OfType<double>())
                : null;

        public Interval? Interval => Wait?.MeanInterval(spec.Alpha);

        public bool Keeps => Interval?.High <= spec.MaxWait;

        /// <summary>Where the wait is that of several kinds together: those whose own is too long, the longest first.</summary>
        public IEnumerable<(string Id, double Wait)> KindsOverLimit => Cell.Problem.Vehicles
            .Select(kind => (kind.Id, Wait: Mean($"{wait}.{kind.Id}") ?? 0))
            .Where(kind => kind.Wait > spec.MaxWait).OrderByDescending(kind => kind.Wait);

        public bool MayKeep => Wait is not null && !(Interval?.Low > spec.MaxWait);

        public double? Mean(string response) => runs.Average(run => run.Result[response]);
    }
}
