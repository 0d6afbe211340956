using System.CommandLine;
using LayoutFarm.Fleets;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Search;

namespace LayoutFarm.App.Options;

/// <summary>The flags that ask for a simulation of the vehicles.</summary>
internal static class FleetOptions
{
    private static readonly Option<string?> Hours = new("--hours")
    {
        HelpName = "H",
        Description = "Simulate the vehicles for so many hours in each replicate, to learn how long loads wait.",
    };

    private static readonly Option<long?> Replicates = SharedOptions.Whole(
        "--replicates", Estimate.LeastReplicates, FleetTrial.MostReplicates,
        "With --hours: the runs, each with its own demand. [default: 100, or down to 20 if they are long]");

    public static Option[] All => [Hours, Replicates];

    /// <summary>Null unless they are given.</summary>
    public static FleetTrial? Read(ParseResult parsed, Problem problem, long seed)
    {
        if (parsed.GetValue(Hours) is not { } text)
        {
            return parsed.GetValue(Replicates) is null ? null
                : throw new InputException(Replicates.Name, "add --hours, for the length of each.");
        }

        double hours = FlagText.Hours(text, Hours.Name);
        return FleetSimulation.Objection(problem, hours) is { } objection ? throw new InputException(Hours.Name, objection)
            : new(hours, (int?)parsed.GetValue(Replicates) ?? FleetTrial.ReplicatesFor(problem, hours), seed);
    }

    /// <summary>The record with its business case, if that is reported or says more than its other figures.</summary>
    public static LayoutRecord Appraised(LayoutRecord record, FleetTrial? trial, int samples, long seed, bool isReported)
    {
        if (!isReported && !FleetDocument.Applies(record.Problem))
        {
            return record;
        }

        Appraisal appraisal = NeverMoving.Appraise(record.Problem, record.Layout, record.Evaluation);
        appraisal = appraisal with { Range = SavingRange.Of(appraisal, samples, seed) };
        return record with { Appraisal = trial is null ? appraisal : appraisal.Simulated(trial) };
    }
}
