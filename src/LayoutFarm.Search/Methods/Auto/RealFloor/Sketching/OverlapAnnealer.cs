using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Sketching;

/// <summary>
/// Anneals an <see cref="OverlappingLayout"/>. While it is hot, departments pass through each other and through columns. As it
/// cools, each box's stiffness is steered so that less and less of it is covered, until a <see cref="Sizer"/> can clear what
/// is left.
/// </summary>
internal sealed class OverlapAnnealer : ISketcher
{
    // Temperatures, as shares of what it costs to carry a mean department's flow across a mean department.
    private const double Hot = 0.7;
    private const double Cold = 0.045;

    // How much of a box may be covered at the start and at the end, as a share of its side times the mean side.
    private const double Loose = 0.75;
    private const double Tight = 0.007;
    private const double ImmovableShare = 0.3;

    // A stiffness changes by this factor in each sweep, and by more when the cooling is fast.
    private const double Steering = 1.04;
    private const double SteeringPerShare = 35;
    private const double MostSteering = 2;

    // The bounds of a stiffness, over the mean side. A box that strayed further would take many sweeps to come back.
    private const double Softest = 0.1;
    private const double Stiffest = 1e5;

    // Visits to each department between two steerings. More spend less on steering, and let it lag.
    private const int Passes = 3;

    private readonly FloorModel _floor;
    private readonly OverlappingLayout _layout;
    private readonly OverlapMoves _moves;
    private double _share;

    public OverlapAnnealer(FloorModel floor, Rng rng)
    {
        _floor = floor;
        _layout = new OverlappingLayout(floor);
        _moves = new OverlapMoves(floor, _layout, rng);
    }

    public Sketch Sketch => _layout.Sketch;

    public long SweepWork => Passes * _moves.Work;

    /// <summary>Starts with every department at its home, if staying there saves anything, and otherwise anywhere.</summary>
    public void Scatter()
    {
        for (int i = 0; i < _floor.Count; i++)
        {
            Sketch.Pinned[i] = _floor.Charges[i] > 0;
            Sketch.Boxes[i] = Sketch.Pinned[i] ? _floor.Home(i)!.Value : _moves.Scattered(i);
        }

        for (int i = 0; i < _floor.BoxCount; i++)
        {
            _layout.Penalty.Stiffness(i) = (float)(1 / _floor.Side);
        }

        _share = 0;
        _layout.Reload();
    }

    public void Sweep(double share)
    {
        double heat = Hot * PortableMath.Pow(Cold / Hot, share);
        for (int pass = 0; pass < Passes; pass++)
        {
            _moves.VisitAll(heat);
        }

        double covered = Loose * PortableMath.Pow(Tight / Loose, share * Math.Sqrt(share));
        Steer(covered, Math.Clamp(1 + SteeringPerShare * (share - _share), Steering, MostSteering));
        _share = share;
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_share);
        Sketch.Save(writer);
        for (int i = 0; i < _floor.BoxCount; i++)
        {
            writer.Write(_layout.Penalty.Stiffness(i));
        }
    }

    public void Restore(BinaryReader reader)
    {
        _share = reader.ReadDouble();
        Sketch.Restore(reader);
        for (int i = 0; i < _floor.BoxCount; i++)
        {
            _layout.Penalty.Stiffness(i) = reader.ReadSingle();
        }

        _layout.Reload();
    }

    private void Steer(double share, double factor)
    {
        for (int i = 0; i < _floor.BoxCount; i++)
        {
            double side = Math.Sqrt(4 * Sketch.Boxes[i].HalfWidth * Sketch.Boxes[i].HalfHeight);
            bool over = _layout.Covered(i) > share * side * _floor.Side * (i < _floor.Count ? 1 : ImmovableShare);
            ref float stiffness = ref _layout.Penalty.Stiffness(i);
            double steered = stiffness * (over ? factor : 1 / factor);
            stiffness = (float)double.ClampNative(steered, Softest / _floor.Side, Stiffest / _floor.Side);
        }
    }
}
