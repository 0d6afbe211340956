using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Dissections;

/// <summary>
/// Cools a dissection. Each sweep tries edits at every room, spreads the strain that they leave over the whole floor, and raises
/// the price of each room that is too thin. Its owner saves the generator.
/// </summary>
internal sealed class DissectionAnnealer
{
    // Temperatures, as shares of what it costs to carry a mean department's flow across a mean department. A cooling earns the
    // hottest start with this much work for each department; a shorter one would not find its way back.
    private const double Hottest = 0.12;
    private const double LongCooling = 4e6;
    private const double Cold = 0.006;

    // Edits tried in one sweep, at each room and round each that is too thin.
    private const int EditsEach = 4;
    private const int EditsToMend = 16;

    // From here on the other rooms rest while any is too thin, since their edits would keep making others so.
    private const double MendingFrom = 0.85;

    // A low price lets rooms pass through thin shapes on their way. It rises faster in a hurried cooling.
    private const double LeastPrice = 0.25;
    private const double MostPrice = 1000;
    private const double Rise = 1.05;
    private const double RisePerShare = 50;
    private const double MostRise = 2;
    private const double Fall = 0.998;

    // Sweeps of the walls and of the pressures after each sweep of edits, and of the pressures at the start.
    private const int BalancingSweeps = 2;
    private const double Overshoot = 1.5;
    private const int PressureSweeps = 2;
    private const int FirstPressureSweeps = 50;

    // Well inside the evaluator's tolerance.
    private const double Rounding = 1e-7;

    // The estimated work, for each room, of finding the walls in a sketch and of one sweep of the pressures.
    private const int WorkToFindWalls = 5000;
    private const int WorkPerPressure = 25;

    private readonly FloorModel _floor;
    private readonly Rng _rng;
    private readonly DissectionEnergy _energy;
    private readonly DissectionMoves _moves;
    private readonly List<int> _tooThin = [];
    private double _share;
    private long _work;

    public DissectionAnnealer(FloorModel floor, Rng rng)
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

    /// <summary>How many rooms are too thin for their departments.</summary>
    public int TooThin => _tooThin.Count;

    /// <summary>The work done so far, in units of about a nanosecond.</summary>
    public long Work => _work + _moves.Work;

    /// <summary>By what share a room is too long for its width; zero if it holds its department.</summary>
    public double Excess(Box box, int room) => Math.Max(0, _energy.Thinness(room, box) - 1 - Rounding);

    public void Start(Sketch sketch)
    {
        Current = WallFinder.Of(_floor, sketch.Boxes, _rng);
        _work += (long)WorkToFindWalls * _floor.Count + Balancer.Finish(Current, out _);
        _share = 0;
        Array.Fill(_energy.Prices, LeastPrice);
        Array.Clear(_energy.Field.Pressures);
        FindTooThin();
        FollowPressures(FirstPressureSweeps);
    }

    /// <summary>After this, a restored annealer is the saved one bit for bit.</summary>
    public void Resume()
    {
        Current.Relink();
        FindTooThin();
        Cost = _energy.Load(Current);
    }

    /// <param name="share">How much of the cooling lies behind.</param>
    /// <param name="length">The work in the whole of it.</param>
    public void Sweep(double share, double length)
    {
        double hot = Math.Clamp(Hottest * Math.Sqrt(length / _floor.Count / LongCooling), Cold, Hottest);
        double temperature = _floor.Side * hot * PortableMath.Pow(Cold / hot, share);
        bool resting = share > MendingFrom && TooThin > 0;
        for (int edit = 0; !resting && edit < EditsEach * _floor.Count; edit++)
        {
            _moves.Try(Current, edit / EditsEach, _rng.Allowance(temperature), mending: false);
        }

        foreach (int room in _tooThin)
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
        FindTooThin();
        Reprice(Math.Clamp(1 + RisePerShare * (share - _share), Rise, MostRise));
        FollowPressures(PressureSweeps);
        _share = share;
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_share);
        writer.WriteValues<double>(_energy.Prices);
        writer.WriteValues<double>(_energy.Field.Pressures);
        Current.Write(writer);
    }

    public void Restore(BinaryReader reader)
    {
        _share = reader.ReadDouble();
        reader.ReadValues<double>(_energy.Prices);
        reader.ReadValues<double>(_energy.Field.Pressures);
        Current = Dissection.Read(reader);
    }

    private void FindTooThin()
    {
        _tooThin.Clear();
        for (int room = 0; room < _floor.Count; room++)
        {
            if (Excess(Current.BoxOf(room), room) > 0)
            {
                _tooThin.Add(room);
            }
        }
    }

    private void Reprice(double rise)
    {
        double[] prices = _energy.Prices;
        foreach (int room in _tooThin)
        {
            prices[room] *= rise;
        }

        for (int room = 0; room < prices.Length; room++)
        {
            prices[room] = double.ClampNative(prices[room] * Fall, LeastPrice, MostPrice);
        }
    }

    private void FollowPressures(int sweeps)
    {
        _energy.Field.Follow(Current, sweeps);
        Cost = _energy.Load(Current);
        _work += (long)(sweeps + 1) * WorkPerPressure * Current.Walls + _energy.Field.Work;
    }
}
