using System.Text.Json.Nodes;
using LayoutFarm.Fleets;
using static LayoutFarm.Formats.Documents.JsonText;

namespace LayoutFarm.Formats.Layouts;

/// <summary>The keys of a layout file that tell of vehicles and of the business case. Nothing in them is rounded.</summary>
internal static class FleetDocument
{
    /// <summary>Each kind of vehicle, and so on for each period of a plan; null without vehicles.</summary>
    /// <param name="periods">Those of one layout.</param>
    /// <param name="waits">In the same order, or none.</param>
    public static JsonArray? Fleet(IReadOnlyList<Transport> periods, IReadOnlyList<FleetWaits> waits)
    {
        (int Period, FleetLoad Load)[] loads = [.. periods.SelectMany((one, i) => one.Mean.Fleet.Select(load => (i, load)))];
        return loads is [] ? null : List(loads.Index(), entry =>
            Kind(entry.Item.Load, periods.Count > 1 ? entry.Item.Period + 1 : null, waits.ElementAtOrDefault(entry.Index)));
    }

    public static JsonObject Trial(FleetTrial trial) =>
        Map(("hours", trial.Hours), ("replicates", trial.Replicates), ("seed", trial.Seed));

    /// <summary>Whether a business case says more than the other keys do.</summary>
    public static bool Applies(Problem problem) => problem.Vehicles.Count + problem.Periods.Count > 0;

    public static JsonObject? BusinessCase(Appraisal appraisal) => !Applies(appraisal.Problem) ? null : Map(
        ("cost", appraisal.Cost),
        ("stayingCost", appraisal.StayingCost),
        ("saving", appraisal.Saving),
        ("netSaving", appraisal.NetSaving),
        ("payback", appraisal.Payback),
        ("range", appraisal.Range is { } range ? Range(range, appraisal.IsPlan) : null),
        ("byPeriod", !appraisal.IsPlan ? null : List(appraisal.Proposal.Index(), period => Map(
            ("period", period.Index + 1),
            ("cost", period.Item.Mean.Cost),
            ("stayingCost", appraisal.Staying?[period.Index].Mean.Cost),
            ("moveCost", LifeCycle.Moves.Cost(
                appraisal.Problem, appraisal.Evaluation.LifeCycle.Moves.Where(move => move.Period == period.Index)))))),
        ("stayingFleet", Fleet(appraisal.Staying ?? [], appraisal.StayingWaits)));

    private static JsonObject Kind(FleetLoad load, int? period, FleetWaits? waits) => Map(
    [
        ("period", period),
        ("vehicle", load.Vehicle.Id),
        ("trips", load.Trips),
        ("loadedDistance", load.LoadedDistance),
        ("emptyDistance", load.EmptyDistance),
        ("hours", load.Hours),
        ("cost", load.Cost),
        ("needed", load.Needed),
        ("count", load.Count),
        ("utilisation", load.Utilisation),
        ("overloaded", load.Count is null ? null : waits?.IsOverloaded ?? load.IsOverloaded),
        ("overloadedReplicates", waits?.OverloadedReplicates),
        .. Estimated("meanWait", waits?.Mean),
        .. Estimated("p95Wait", waits?.P95),
        ("simulatedTrips", waits?.IsOverloaded == false ? waits.Trips : null),
        ("simulatedEmptyDistance", waits?.EmptyDistance),
        ("simulatedUtilisation", waits?.Utilisation),
    ]);

    private static (string, JsonNode?)[] Estimated(string key, Estimate? figure) =>
        [(key, figure?.Value), ($"{key}Low", figure?.Low), ($"{key}High", figure?.High)];

    private static JsonObject Range(SavingRange range, bool isPlan) => Map(
        ("draws", range.Draws),
        ("saving", Ends(range.Saving)),
        ("netSaving", Ends(range.NetSaving)),
        ("payback", isPlan ? null : Ends(range.Payback)),
        ("pays", range.Pays));

    // JSON has no infinity, so a payback that never comes is left out.
    private static JsonObject Ends((double Low, double High) range) =>
        Map(("p5", double.IsFinite(range.Low) ? range.Low : null), ("p95", double.IsFinite(range.High) ? range.High : null));
}
