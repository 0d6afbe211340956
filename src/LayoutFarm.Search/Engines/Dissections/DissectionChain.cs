using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>
/// A chain of dissections. Each sweep tries edits at every room, spreads the strain that they leave over the whole floor, and
/// raises the price of each room that is unsound: too thin, or out of place.
/// </summary>
internal sealed class DissectionChain : IChain
{
    // Temperatures, as shares of what it costs to carry a mean department's flow across a mean department. A cooling earns the
    // hottest start with this much work for each department; a shorter one would not find its way back.
    private const double Hottest = 0.12;
    private const double LongCooling = 4e6;
    private const double Cold = 0.006;

    // Edits tried in one sweep, at each room and round each that is unsound.
    private const int EditsEach = 4;
    private const int EditsToMend = 16;

    // From here on the other rooms rest while any is unsound, since their edits would keep making others so.
    private const double MendingFrom = 0.85;

    // A low price lets rooms pass through thin shapes on their way. It rises faster in a hurried cooling.
    private const double LeastPrice = 0.25;
    private const double MostPrice = 1000;
    private const double GentlestPace = 1.05;
    private const double Growth = 50;
    private const double Fall = 0.998;

    // Sweeps of the walls and of the pressures after each sweep of edits, and of the pressures at the start.
    private const int BalancingSweeps = 2;
    private const double Overshoot = 1.5;
    private const int PressureSweeps = 2;
    private const int FirstPressureSweeps = 50;

    // The estimated work, for each room, of finding the walls in a sketch and of one sweep of the pressures.
    private const int WorkToFindWalls = 5000;
    private const int WorkPerPressure = 25;

    private readonly FloorModel _floor;
    private readonly Rng _rng;
    private readonly DissectionEnergy _energy;
    private readonly DissectionMoves _moves;
    private readonly List<int> _unsound = [];
    private long _work;

    public DissectionChain(FloorModel floor, Rng rng)
    {
        _floor = floor;
        _rng = rng;
        Balancer = new AreaBalancer(floor);
        _energy = new DissectionEnergy(floor, Balancer.Areas);
        _moves = new DissectionMoves(floor, Balancer, _energy, rng);
    }

    public AreaBalancer Balancer { get; }

    /// <summary>Its areas are only about right. It has no rooms before the first start.</summary>
    public Dissection Current { get; private set; } = new([], []);

    /// <summary>The weighted distances after the last sweep.</summary>
    public double Cost { get; private set; }

    /// <summary>How many rooms are too thin for their departments, or out of place.</summary>
    public int Unsound => _unsound.Count;

    /// <summary>The work done so far, in units of about a nanosecond.</summary>
    public long Work => _work + _moves.Work;

    /// <summary>By what share a room is too long for its width, or out of place; zero if it holds its department.</summary>
    public double Excess(Dissection dissection, int room) => _energy.Misplacement(dissection, room)
        + Math.Max(0, _energy.Thinness(room, dissection.BoxOf(room)) - 1 - DissectionEnergy.Rounding);

    public void Start(Sketch sketch)
    {
        Current = WallFinder.Of(_floor, sketch.Boxes, _rng);
        _work += (long)WorkToFindWalls * _floor.Count + Balancer.Finish(Current, out _);
        _energy.Penalties.Reset(LeastPrice);
        FindUnsound();
        FollowPressures(FirstPressureSweeps);
    }

    /// <summary>After this, a restored chain is the saved one bit for bit.</summary>
    public void Resume()
    {
        Current.Relink();
        FindUnsound();
        Cost = _energy.Load(Current);
    }

    public void Sweep(Cooling cooling)
    {
        double temperature = _floor.Side * cooling.Between(cooling.Earned(Cold, Hottest, LongCooling * _floor.Count), Cold);
        bool resting = cooling.Share > MendingFrom && Unsound > 0;
        for (int edit = 0; !resting && edit < EditsEach * _floor.Count; edit++)
        {
            _moves.Try(Current, edit / EditsEach, _rng.Allowance(temperature), mending: false);
        }

        foreach (int room in _unsound)
        {
            for (int edit = 0; edit < EditsToMend; edit++)
            {
                int near = _rng.Coin() ? room : _moves.Neighbour(Current, room);
                _moves.Try(Current, near, _rng.Allowance(temperature), mending: true);
            }
        }

        for (int sweep = 0; sweep < BalancingSweeps; sweep++)
        {
            Balancer.Sweep(Current, Overshoot);
        }

        _work += (long)BalancingSweeps * AreaBalancer.WorkPerWall * Current.Walls;
        FindUnsound();
    }

    public void Steer(Cooling cooling)
    {
        var steering = new Steering(Fall * cooling.Pace(GentlestPace, Growth), Fall, LeastPrice, MostPrice);
        for (int room = 0; room < _floor.Count; room++)
        {
            _energy.Penalties.Steer(room, _unsound.BinarySearch(room) >= 0, steering);
        }

        FollowPressures(PressureSweeps);
    }

    public void KeepIn(Archive archive)
    {
        _energy.Penalties.KeepIn(archive);
        archive.Keep<double>(_energy.Field.Pressures);
        Current = Dissection.KeptIn(archive, Current);
    }

    private void FindUnsound()
    {
        _unsound.Clear();
        for (int room = 0; room < _floor.Count; room++)
        {
            if (Excess(Current, room) > 0)
            {
                _unsound.Add(room);
            }
        }
    }

    private void FollowPressures(int sweeps)
    {
        _energy.Field.Follow(Current, sweeps);
        Cost = _energy.Load(Current);
        _work += (long)(sweeps + 1) * WorkPerPressure * Current.Walls + _energy.Field.Work;
    }
}
