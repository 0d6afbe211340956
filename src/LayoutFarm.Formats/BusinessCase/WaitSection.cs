using LayoutFarm.Fleets;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>How long loads wait for a vehicle, where that was simulated.</summary>
internal static class WaitSection
{
    public const string Limits = "Congestion and one-way aisles are not simulated: vehicles never block each other.";

    public static IReadOnlyList<string> Headings { get; } =
        ["", ">Vehicles", ">Mean wait\nseconds", ">19 in 20 within\nseconds"];

    public static string? Of(Headline headline)
    {
        if (headline.Appraisal is not { Trial: { } trial } appraisal)
        {
            return null;
        }

        string[] changes = [.. Changes(headline)];
        return Html.Section("waits", "How long a load waits for a vehicle",
            Html.Table(null, Headings, Rows(headline)),
            changes is [] ? null : Html.List(changes),
            Html.Note($"From {Runs(trial)}. Loads are called for at random, and served in turn by the nearest idle vehicle. "
                + (appraisal.Problem.IsUncertain ? "Each run has its own draw of the demand. " : "")
                + "The figures in brackets are 95% intervals, which show how exact the simulation is. "
                + (appraisal.Waits.Concat(appraisal.IsPlan ? [] : appraisal.StayingWaits).Any(waits => waits.IsOverloaded)
                    ? "The queue of an overloaded fleet grows without end, so it has no mean wait. " : "")
                + Limits));
    }

    public static string Runs(FleetTrial trial) =>
        $"{Figure.Count(trial.Replicates, "simulated run")} of {Figure.Of(trial.Hours)} hours, each after a warm-up";

    public static IEnumerable<TableRow> Rows(Headline headline)
    {
        Appraisal appraisal = headline.Appraisal;
        return appraisal.IsPlan ? appraisal.Waits.Select(waits => Row($"Period {waits.Period + 1}: ", waits))
            : !appraisal.IsCompared ? appraisal.Waits.Select(waits => Row("", waits))
            : appraisal.StayingWaits.Select(waits => Row($"{headline.StayingTitle}: ", waits))
                .Concat(appraisal.Waits.Select(waits => Row($"{headline.ProposalTitle}: ", waits)));
    }

    /// <summary>The proposal against today, on the same requests.</summary>
    public static IEnumerable<string> Changes(Headline headline) =>
        from pair in headline.Appraisal.IsPlan ? [] : headline.Appraisal.Waits.Zip(headline.Appraisal.StayingWaits)
        let longer = pair.First.Beyond(pair.Second)
        where longer is not null
        let count = pair.First.Vehicle.Count == pair.Second.Vehicle.Count ? ""
            : $" with {pair.First.Vehicle.Count} in place of {pair.Second.Vehicle.Count}"
        select $"{pair.First.Vehicle.Id}: on the same requests, the mean wait{count} {Compared(longer.Value)} today.";

    /// <summary>For example: <c>is 4.0 (3.5 to 4.5) seconds shorter than</c>.</summary>
    public static string Compared(Estimate longer) =>
        longer.Low > 0 ? $"is {Seconds(longer)} seconds longer than"
        : longer.High < 0 ? $"is {Seconds(new(-longer.Value, -longer.High, -longer.Low))} seconds shorter than"
        : "cannot be told from that of";

    private static TableRow Row(string title, FleetWaits waits) => new(
        title + waits.Vehicle.Id,
        Figure.Whole(waits.Vehicle.Count ?? 0),
        waits switch
        {
            { Mean: { } mean } => Seconds(mean),
            { IsOverloaded: false } => "no requests",
            _ when waits.OverloadedReplicates is var some and > 0 && some < waits.Replicates =>
                $"overloaded in {some} of {waits.Replicates} runs",
            _ => "overloaded",
        },
        waits.P95 is { } p95 ? Seconds(p95) : "");

    private static string Seconds(Estimate wait)
    {
        int decimals = wait.Value < 100 ? 1 : 0;
        return $"{Text(wait.Value)} ({Text(wait.Low)} to {Text(wait.High)})";

        string Text(double seconds) => Figure.Fixed(seconds, decimals);
    }
}
