namespace LayoutFarm.Fleets;

/// <summary>All that moves in one period, on the distances of one layout.</summary>
internal sealed class Transport
{
    private readonly Flow[] _flows;
    private readonly double[] _lengths;

    /// <param name="period">A problem without periods.</param>
    /// <param name="distance">From one department to another, each given by its position in the problem.</param>
    public Transport(Problem period, Func<int, int, double> distance)
    {
        Dictionary<string, int> index = period.IndexById();
        Problem = period;
        Distance = distance;
        _flows = period.AllFlows();
        _lengths = [.. _flows.Select(flow => distance(index[flow.From], index[flow.To]))];
        MeanTrips = [.. _flows.Select(flow => flow.Amount.Mean)];
        ILookup<string?, (int, int, int)> carried = _flows.Index().Where(flow => flow.Item.Vehicle is not null)
            .ToLookup(flow => flow.Item.Vehicle, flow => (flow.Index, index[flow.Item.From], index[flow.Item.To]));
        Fleet = [.. period.Vehicles
            .Select(vehicle => new Haulage(vehicle, period.Period?.Hours, [.. carried[vehicle.Id]], distance))];
        Mean = At(MeanTrips);
    }

    public Problem Problem { get; }

    public Func<int, int, double> Distance { get; }

    /// <summary>Of each of <see cref="Problem.AllFlows"/>.</summary>
    public double[] MeanTrips { get; }

    /// <summary>In the order of the problem's vehicles.</summary>
    public IReadOnlyList<Haulage> Fleet { get; }

    /// <summary>At mean demand.</summary>
    public Handling Mean { get; }

    /// <summary>The steps that <see cref="At"/> takes.</summary>
    public long Work => _flows.Length + Fleet.Sum(kind => (long)kind.EmptyWayCount);

    /// <summary>That of each period of a layout that matches the problem, or of its only one.</summary>
    public static Transport[] Of(Problem problem, Layout layout) => layout is PlanLayout
        ? [.. layout.Stages(problem).Select(stage => new Transport(stage.Problem, stage.Layout.Distances(stage.Problem)))]
        : Of(problem, layout.Distances(problem));

    /// <summary>The same for distances that hold in every period.</summary>
    public static Transport[] Of(Problem problem, Func<int, int, double> distance) =>
        [.. problem.EachPeriod().Select(period => new Transport(period, distance))];

    /// <param name="trips">Of each of <see cref="Problem.AllFlows"/>.</param>
    public Handling At(double[] trips)
    {
        double count = 0, distance = 0, cost = 0;
        for (int i = 0; i < trips.Length; i++)
        {
            if (_flows[i].Vehicle is null)
            {
                count += trips[i];
                distance += trips[i] * _lengths[i];
                cost += trips[i] * _flows[i].UnitCost * _lengths[i];
            }
        }

        return new([.. Fleet.Select(kind => kind.Load(trips))], count, distance, cost);
    }
}

/// <summary>What one period's material handling comes to.</summary>
/// <param name="Fleet">The work of each kind of vehicle.</param>
/// <param name="OtherTrips">The trips of the flows that have a unit cost and no vehicle.</param>
/// <param name="OtherDistance">Their length.</param>
/// <param name="OtherCost">Their cost.</param>
internal sealed record Handling(IReadOnlyList<FleetLoad> Fleet, double OtherTrips, double OtherDistance, double OtherCost)
{
    /// <summary>With empty travel, loading and unloading.</summary>
    public double Cost => OtherCost + Fleet.Sum(load => load.Cost);

    /// <summary>The part that a search minimises, and that the evaluator gives as the cost.</summary>
    public double LoadedCost => OtherCost + Fleet.Sum(load => load.LoadedHours * load.Vehicle.CostPerHour);
}
