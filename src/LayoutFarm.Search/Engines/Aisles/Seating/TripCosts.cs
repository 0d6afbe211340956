using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>What each link costs between the seats of an <see cref="Arrangement"/>, and what a step would change.</summary>
internal sealed class TripCosts(AisleModel model, Seat[] seats)
{
    // The estimated work of pricing one link.
    private const int WorkPerLink = 17;

    private readonly double[] _costs = new double[model.Links.Length];
    private readonly List<(int Link, double Cost)> _tried = [];
    private Skeleton _skeleton = null!;

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    public void Load(Skeleton skeleton)
    {
        _skeleton = skeleton;
        for (int k = 0; k < _costs.Length; k++)
        {
            _costs[k] = Cost(k);
        }

        Work += WorkPerLink * _costs.Length;
    }

    public double Total()
    {
        double sum = 0;
        foreach (double cost in _costs)
        {
            sum += cost;
        }

        return sum;
    }

    /// <summary>The size of what one department's links cost.</summary>
    public double At(int department)
    {
        double sum = 0;
        foreach (int k in model.LinksAt[department])
        {
            sum += Math.Abs(_costs[k]);
        }

        return sum;
    }

    /// <summary>What a step adds to the cost. It counts only once it is kept.</summary>
    public double Try(StepLog step)
    {
        double rise = 0;
        _tried.Clear();
        foreach (int i in step.Departments)
        {
            foreach (int k in model.LinksAt[i])
            {
                int other = model.Links[k].Other(i);
                if (other > i || !step.HasSeat(other))
                {
                    double cost = Cost(k);
                    rise += cost - _costs[k];
                    _tried.Add((k, cost));
                }
            }
        }

        Work += WorkPerLink * _tried.Count;
        return rise;
    }

    public void Keep()
    {
        foreach ((int link, double cost) in _tried)
        {
            _costs[link] = cost;
        }
    }

    /// <summary>
    /// About what one of some moves would add. Nobody is pushed aside, and trips between the moved stay as they are.
    /// </summary>
    public double Forecast(SeatChange move, ReadOnlySpan<SeatChange> all)
    {
        int i = move.Department;
        Bay bay = _skeleton.Bays[move.Bay];
        double depth = double.MinNative(bay.Depth, model.Needs[i].IsRigid ? seats[i].Depth : model.Needs[i].Longest);
        Point centre = bay.Place(move.Centre, 0, 0, depth).Centre;
        Ports ports = default;
        if (model.HasTravel)
        {
            ports.Add(_skeleton.Graph.PortAt(bay.Aisle, move.Centre, model.Half + depth / 2, DoorUse.Both));
        }

        double rise = 0;
        foreach (int k in model.LinksAt[i])
        {
            int partner = model.Links[k].Other(i);
            rise += IsAmong(partner, all) ? 0 : model.Links[k].Weight * Trip(ports, centre, seats[partner]) - _costs[k];
        }

        Work += WorkPerLink * model.LinksAt[i].Length;
        return rise;
    }

    public double Between(int from, int to) => from == to ? 0 : Trip(seats[from].Ports, seats[from].Box.Centre, seats[to]);

    private static bool IsAmong(int department, ReadOnlySpan<SeatChange> moves)
    {
        foreach (SeatChange move in moves)
        {
            if (move.Department == department)
            {
                return true;
            }
        }

        return false;
    }

    private double Cost(int k)
    {
        ref PairWeight link = ref model.Links[k];
        return link.Weight * Trip(seats[link.A].Ports, seats[link.A].Box.Centre, seats[link.B]);
    }

    // From centre to centre where there are no aisles, or none that serves both.
    private double Trip(in Ports from, Point centre, in Seat to)
    {
        double trip = _skeleton.Graph.Trip(from, to.Ports);
        return double.IsFinite(trip) ? trip : centre.DistanceTo(to.Box.Centre, model.Problem.Distance);
    }
}
