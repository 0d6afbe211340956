using LayoutFarm.Numerics;

namespace LayoutFarm.Fleets;

/// <summary>The waits for one kind of vehicle, over all the requests of independent replicates.</summary>
internal sealed class FleetWaits
{
    // What each replicate adds to the error of the mean wait, which is a ratio of two sums.
    private readonly double[] _errors = [];

    private FleetWaits(FleetLoad atMean, IReadOnlyList<FleetReplicate> replicates)
    {
        Period = replicates[0].Period;
        Vehicle = replicates[0].Vehicle;
        Replicates = replicates.Count;
        OverloadedReplicates = replicates.Count(replicate => replicate.IsOverloaded);
        IsOverloaded = OverloadedReplicates > 0 || atMean.IsOverloaded;

        // The mean of the replicates that coped would hide the very waits that matter.
        if (IsOverloaded)
        {
            return;
        }

        var all = new WaitTally();
        foreach (FleetReplicate replicate in replicates)
        {
            all.Add(replicate.Waits);
        }

        Trips = all.Count;
        Utilisation = replicates.Average(replicate => replicate.Utilisation);
        EmptyDistance = replicates.Average(replicate => replicate.EmptyDistance / replicate.Hours) * atMean.PeriodHours;
        if (Trips > 0)
        {
            _errors = Errors(replicates, waits => waits.Sum);
            Mean = Skewed(all.Sum / Trips, Estimate.Margin(_errors));
            P95 = Quantile(replicates, all);
        }
    }

    /// <summary>Of a plan, from 0.</summary>
    public int Period { get; }

    /// <summary>With the count that was simulated.</summary>
    public Vehicle Vehicle { get; }

    public int Replicates { get; }

    /// <summary>Those whose demand was more than the vehicles can carry.</summary>
    public int OverloadedReplicates { get; }

    /// <summary>At mean demand, or in any replicate. There are then no simulated figures.</summary>
    public bool IsOverloaded { get; }

    /// <summary>In all replicates.</summary>
    public long Trips { get; }

    public double? Utilisation { get; }

    /// <summary>In one period.</summary>
    public double? EmptyDistance { get; }

    /// <summary>In seconds.</summary>
    public Estimate? Mean { get; }

    /// <summary>The seconds that 95% of the waits do not exceed.</summary>
    public Estimate? P95 { get; }

    /// <summary>Each kind of vehicle in the problem's order, and so on for each period of a plan.</summary>
    public static FleetWaits[] Of(IReadOnlyList<Transport> periods, FleetTrial trial) =>
        [.. periods.SelectMany((transport, period) => Of(transport, period, trial))];

    /// <summary>How much longer the mean wait is here than in another layout of the same trial, replicate by replicate.</summary>
    public Estimate? Beyond(FleetWaits other)
    {
        if (Mean?.Value - other.Mean?.Value is not { } difference)
        {
            return null;
        }

        double margin = Estimate.Margin(_errors.Zip(other._errors, (own, others) => own - others));
        return new(difference, difference - margin, difference + margin);
    }

    private static IEnumerable<FleetWaits> Of(Transport transport, int period, FleetTrial trial)
    {
        var demand = new UncertainTrips(transport.Problem);
        FleetReplicate[][] replicates = [.. Enumerable.Range(0, trial.Replicates)
            .Select(replicate => FleetSimulation.Run(transport, demand, period, trial.Hours, trial.SeedOf(replicate)))];
        return transport.Mean.Fleet.Select((load, kind) => new FleetWaits(load, [.. replicates.Select(fleet => fleet[kind])]));
    }

    // Waits have a long upper tail, so the interval is symmetric in their logarithm.
    private static Estimate Skewed(double mean, double margin)
    {
        double factor = mean > 0 ? PortableMath.Exp(margin / mean) : 1;
        return new(mean, mean / factor, mean * factor);
    }

    private static double[] Errors(IReadOnlyList<FleetReplicate> replicates, Func<WaitTally, double> total)
    {
        (double Total, long Trips)[] each = [.. replicates.Select(replicate => (total(replicate.Waits), replicate.Trips))];
        double trips = each.Sum(one => one.Trips), ratio = each.Sum(one => one.Total) / trips;
        return [.. each.Select(one => (one.Total - ratio * one.Trips) * each.Length / trips)];
    }

    // Woodruff's interval: that of the share of longer waits, read back through their distribution.
    private static Estimate Quantile(IReadOnlyList<FleetReplicate> replicates, WaitTally all)
    {
        int bin = all.BinOf(FleetReplicate.Covered);
        double margin = Estimate.Margin(Errors(replicates, waits => waits.CountFrom(bin + 1)));
        Estimate longer = Skewed(1 - FleetReplicate.Covered, margin);
        return new(
            all.Quantile(FleetReplicate.Covered),
            WaitTally.Floor(all.BinOf(Math.Max(0, 1 - longer.High))),
            WaitTally.Floor(all.BinOf(1 - longer.Low) + 1));
    }
}
