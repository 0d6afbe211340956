namespace LayoutFarm.Tests.Core.Fleets;

/// <summary>The textbook simulation, with a list of events and a queue. It shares no code with the fast one.</summary>
internal static class PlainFleet
{
    /// <summary>Each request's wait and empty distance, in the order of service. All vehicles start at one department.</summary>
    public static List<(double Wait, double Empty)> Serve(
        Vehicle kind, string start, IEnumerable<(double Time, Flow Flow)> requests)
    {
        PriorityQueue<Action, double> events = new();
        Queue<(double Time, Flow Flow)> waiting = [];
        SortedDictionary<int, string> idle =
            new(Enumerable.Range(0, kind.Count.Value).ToDictionary(number => number, _ => start));
        List<(double, double)> served = [];
        foreach ((double Time, Flow Flow) request in requests)
        {
            events.Enqueue(() => waiting.Enqueue(request), request.Time);
        }

        while (events.TryDequeue(out Action happen, out double now))
        {
            happen();
            while (idle.Count > 0 && waiting.TryDequeue(out (double Time, Flow Flow) next))
            {
                Flow flow = next.Flow;
                (int vehicle, string place) = idle.MinBy(one => Yard.Between(one.Value, flow.From));
                idle.Remove(vehicle);
                double empty = Yard.Between(place, flow.From), reached = now + empty / kind.Speed;
                served.Add((reached - next.Time, empty));
                double unloaded = reached + kind.HandlingTime + Yard.Between(flow.From, flow.To) / kind.Speed;
                events.Enqueue(() => idle.Add(vehicle, flow.To), unloaded);
            }
        }

        return served;
    }

    /// <summary>A Poisson stream for each flow, in the order of time.</summary>
    public static List<(double Time, Flow Flow)> Requests(IEnumerable<Flow> flows, double hours, int seed)
    {
        var random = new Random(seed);
        List<(double Time, Flow Flow)> requests = [];
        foreach (Flow flow in flows)
        {
            for (double time = Gap(flow); time < hours * 3600; time += Gap(flow))
            {
                requests.Add((time, flow));
            }
        }

        return [.. requests.OrderBy(request => request.Time)];

        double Gap(Flow flow) => -Math.Log(1 - random.NextDouble()) * 3600 / flow.Amount.Mean;
    }
}
