using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Refinement;

/// <summary>
/// Anneals a <see cref="SoftLayout"/>. While it is hot, departments pass through each other and through columns. As it cools, each
/// box's stiffness is steered so that less and less of it is covered, until a <see cref="Sizer"/> can clear what is left.
/// </summary>
internal sealed class SoftAnnealer(Floor floor, Rng rng) : ISketcher
{
    // Temperatures are in the units of the Refiner's.
    private const double Hot = 0.6;
    private const double Cold = 0.015;

    // How much of a box may be covered at the start and at the end, as a share of its side times the mean side.
    private const double Loose = 0.8;
    private const double Tight = 0.012;
    private const double ImmovableShare = 0.3;
    private const double Steering = 1.02;
    private const double Haste = 50;
    private const int Passes = 2;
    private const double Reach = 2;
    private const int Swaps = 2;
    private const int Shapes = 1;

    private static readonly double[] Exponentials = [.. Enumerable.Range(0, 1024).Select(k => -PortableMath.Log((k + 0.5) / 1024))];

    private readonly SoftLayout _layout = new(floor);
    private double _temperature;
    private double _share;

    public Sketch Sketch => _layout.Sketch;

    public long SweepWork => Passes * 9 * (floor.Count * (36L + floor.BoxCount / 4) + 3L * floor.Links.Length);

    /// <summary>Starts with every department at its home, if staying there saves anything, and otherwise anywhere.</summary>
    public void Scatter()
    {
        for (int i = 0; i < floor.Count; i++)
        {
            Sketch.Pinned[i] = floor.Charges[i] > 0;
            Sketch.Boxes[i] = Sketch.Pinned[i] ? floor.Home(i)!.Value : Fit(i, Anywhere(new Box(0, 0, 1, 1)));
        }

        _share = 0;
        Array.Fill(_layout.Crowd.Stiffness, (float)(1 / floor.Side));
        _layout.Reload();
    }

    /// <summary>Tries every kind of move on every department, at a share of the way from hot to cold.</summary>
    public void Sweep(double share)
    {
        double heat = Hot * PortableMath.Pow(Cold / Hot, share), reach = Reach * Math.Sqrt(heat);
        _temperature = heat * floor.Side;
        for (int pass = 0; pass < Passes; pass++)
        {
            for (int i = 0; i < floor.Count; i++)
            {
                Visit(i, reach);
            }
        }

        Steer(Loose * PortableMath.Pow(Tight / Loose, share), Math.Clamp(1 + Haste * (share - _share), Steering, 2));
        _share = share;
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_share);
        Sketch.Save(writer);
        writer.WriteValues<float>(_layout.Crowd.Stiffness);
    }

    public void Restore(BinaryReader reader)
    {
        _share = reader.ReadDouble();
        Sketch.Restore(reader);
        reader.ReadValues<float>(_layout.Crowd.Stiffness);
        _layout.Reload();
    }

    private void Visit(int i, double reach)
    {
        ref readonly Box box = ref Sketch.Boxes[i];
        for (int k = 0; k < Swaps; k++)
        {
            int j = rng.Below(floor.Count);
            if (j != i)
            {
                _layout.Try(i, Fit(i, Sketch.Boxes[j]), pinned: false, j, Fit(j, box), Allowance());
            }
        }

        Try(i, box with { X = box.X + Step() * reach * floor.Side });
        Try(i, box with { Y = box.Y + Step() * reach * floor.Side });
        for (int k = 0; k < Shapes; k++)
        {
            Try(i, Stretched(i, box, Step() * reach));
        }

        Try(i, rng.Below(4) switch
        {
            0 => Aligned(floor.Needs[i].Fit(box.Turned), box),
            1 => box with { X = box.X + (2 * rng.Unit() - 1) * floor.Side, Y = box.Y + (2 * rng.Unit() - 1) * floor.Side },
            2 => Anywhere(rng.Coin() ? box : floor.Needs[i].Fit(box.Turned)),
            _ => Beside(i),
        });
        if (floor.Charges[i] > 0 && !Sketch.Pinned[i])
        {
            GoHome(i);
        }
    }

    private void GoHome(int i)
    {
        Box home = floor.Home(i)!.Value;
        int guest = rng.Below(floor.Count);
        if (guest != i && Sketch.Boxes[guest].Gap(home) < 0)
        {
            _layout.Try(i, home, pinned: true, guest, Fit(guest, Sketch.Boxes[i]), Allowance());
        }
        else
        {
            _layout.Try(i, home, pinned: true, Allowance());
        }
    }

    private Box Beside(int i)
    {
        Box other = Sketch.Boxes[floor.Partners[i] is { Length: > 0 } partners ? partners[rng.Below(partners.Length)].B : rng.Below(floor.BoxCount)];
        double half = floor.Needs[i].AnyHalfSide(rng), side = rng.Coin() ? 1 : -1;
        Box box = floor.Needs[i].Fit(new Box(other.X, other.Y, half, floor.Needs[i].Product / half));
        return rng.Coin()
            ? box with { X = box.X + side * (other.HalfWidth + box.HalfWidth / 2) }
            : box with { Y = box.Y + side * (other.HalfHeight + box.HalfHeight / 2) };
    }

    private Box Stretched(int i, in Box box, double step)
    {
        double factor = step + Math.Sqrt(1 + step * step);
        return Aligned(floor.Needs[i].Fit(box with { HalfWidth = box.HalfWidth * factor * factor }), box);
    }

    // Along each axis, the new shape keeps either edge of the old one, or its middle.
    private Box Aligned(in Box box, in Box old) => box with
    {
        X = old.X + (rng.Below(3) - 1) * (box.HalfWidth - old.HalfWidth),
        Y = old.Y + (rng.Below(3) - 1) * (box.HalfHeight - old.HalfHeight),
    };

    private void Steer(double share, double factor)
    {
        float[] stiffness = _layout.Crowd.Stiffness;
        for (int i = 0; i < floor.BoxCount; i++)
        {
            bool movable = i < floor.Count;
            double side = Math.Sqrt(4 * Sketch.Boxes[i].HalfWidth * Sketch.Boxes[i].HalfHeight);
            bool over = _layout.Crowd.Covered(i, movable ? floor.BoxCount : floor.Count) > share * side * floor.Side * (movable ? 1 : ImmovableShare);
            stiffness[i] = (float)Math.Clamp(over ? stiffness[i] * factor : stiffness[i] / factor, 0.1 / floor.Side, 1e5 / floor.Side);
        }
    }

    private void Try(int i, in Box box) => _layout.Try(i, floor.Inside(box), pinned: false, Allowance());

    private Box Fit(int i, in Box box) => floor.Inside(floor.Needs[i].Fit(box));

    private Box Anywhere(in Box box) => box with { X = rng.Unit() * floor.Width, Y = rng.Unit() * floor.Height };

    // Between −1 and 1, and mostly small.
    private double Step() => (2 * rng.Unit() - 1) * rng.Unit();

    private double Allowance() => _temperature * Exponentials[rng.Below(Exponentials.Length)];
}
