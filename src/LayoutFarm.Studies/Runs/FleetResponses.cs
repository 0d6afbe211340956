using LayoutFarm.Fleets;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Studies.Runs;

/// <summary>What one replicate of the vehicles gives: for all together and, with several kinds, as NAME.ID for each.</summary>
internal static class FleetResponses
{
    public const string MeanWait = "meanWait", P95Wait = "p95Wait", Overloaded = "overloaded", Utilisation = "utilisation";
    public const string Vehicles = "vehicles", Cost = "fleetCost";

    private static readonly string[] Figures = [MeanWait, P95Wait, Overloaded, Utilisation, Vehicles, Cost];

    public static IEnumerable<string> Names(Problem problem) => Figures.Concat(
        from vehicle in problem.Vehicles.Count > 1 ? problem.Vehicles : []
        from figure in Figures
        select $"{figure}.{vehicle.Id}");

    public static bool IsWait(string response) => response.Split('.')[0] is MeanWait or P95Wait;

    /// <summary>Another figure of the vehicles that a response is about.</summary>
    public static string Beside(string response, string figure) => figure + response[response.Split('.')[0].Length..];

    public static IEnumerable<Response> Of(Problem problem, Layout layout, double hours, long seed)
    {
        FleetReplicate[] all = FleetSimulation.Run(problem, layout, hours, seed);
        return Of(all, "").Concat(problem.Vehicles.Count == 1 ? []
            : all.GroupBy(kind => kind.Vehicle.Id).SelectMany(kind => Of([.. kind], $".{kind.Key}")));
    }

    // The waits of the vehicles that cope would hide those of any that do not.
    private static IEnumerable<Response> Of(FleetReplicate[] parts, string suffix)
    {
        bool overloaded = parts.Any(part => part.IsOverloaded);
        var waits = new WaitTally();
        Array.ForEach(parts, part => waits.Add(part.Waits));
        if (!overloaded && waits.Count > 0)
        {
            yield return new(MeanWait + suffix, waits.Sum / waits.Count);
            yield return new(P95Wait + suffix, waits.Quantile(FleetReplicate.Covered));
        }

        yield return new(Overloaded + suffix, overloaded ? 1 : 0);
        yield return new(Utilisation + suffix, parts.Max(part => part.Utilisation));
        yield return new(
            Vehicles + suffix, parts.GroupBy(part => part.Vehicle.Id).Sum(kind => kind.Max(part => part.Load.Count ?? 0)));
        yield return new(Cost + suffix, parts.Sum(part => part.Load.Cost));
    }
}
