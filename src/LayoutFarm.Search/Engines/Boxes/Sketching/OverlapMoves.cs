using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>Random changes to an <see cref="OverlappingLayout"/>, taken or refused by the rule of Metropolis.</summary>
internal sealed class OverlapMoves(FloorModel floor, OverlappingLayout layout, Rng rng)
{
    // A step's length, in mean sides, at a heat of one.
    private const double Reach = 1.6;

    // How many ranks of area apart two departments are still alike.
    private const int Alike = 4;
    // Moves with a neighbour, and changes of shape, in one visit. More settle a place better, and leave fewer visits.
    private const int PairMoves = 2;
    private const int Stretches = 3;

    // A move of two departments takes three prices. Two swaps, two shifts and a jump are in every visit, as is its upkeep.
    private const int PricesPerVisit = 3 * (2 + PairMoves) + Stretches + 6;

    // The estimated work of one price.
    private const int WorkPerPrice = 14;
    private const int BoxesPricedPerWork = 5;

    private const double Rounding = 1e-9;

    private readonly Box[] _boxes = layout.Boxes;
    private readonly ShapeLimits[] _shapes = layout.Shapes;
    private readonly Box[] _rooms = layout.Rooms;
    private int _visited;
    private int _moving;
    private double _temperature;
    private double _reach;

    /// <summary>What one <see cref="VisitAll"/> takes, in the units of <see cref="WorkMeter"/>.</summary>
    public long Work => (long)_moving * PricesPerVisit * (WorkPerPrice + layout.Terms / BoxesPricedPerWork);

    /// <summary>Tries every kind of move on every department that moves in the patch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void VisitAll(double heat)
    {
        _temperature = heat * floor.Side;
        _reach = Reach * Math.Sqrt(heat);
        _moving = layout.Patch.Moving;
        for (int i = 0; i < _moving; i++)
        {
            _visited = i;
            layout.Visit(i);
            Swap(i, rng.Below(_moving));
            Swap(i, Math.Clamp(i + rng.Below(2 * Alike + 1) - Alike, 0, _moving - 1));
            Regroup(i);
            Adjust(i);
            Jump(i);
            if (layout.IsAway(i))
            {
                GoHome(i);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Swap(int i, int j) => Try(i, j, (_boxes[j], _boxes[i]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Regroup(int i)
    {
        ReadOnlySpan<int> near = layout.Neighbours(i);
        for (int k = 0; k < PairMoves && near.Length > 0; k++)
        {
            if (near[rng.Below(near.Length)] is var j && j < _moving)
            {
                // Any two departments may swap, so neighbours do so half as often as they pass or recut.
                Try(i, j, rng.Below(5) switch
                {
                    0 => (_boxes[j], _boxes[i]),
                    < 3 => _boxes[i].Passing(_boxes[j]),
                    _ => Recut(i, j),
                });
            }
        }
    }

    // Two departments share out anew a rectangle with the centre and the spread of their floor.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Box, Box) Recut(int i, int j)
    {
        Box first = _boxes[i];
        Box second = _boxes[j];
        double product = _shapes[i].Product + _shapes[j].Product;
        double share = _shapes[i].Product / product;
        double dx = first.X - second.X, dy = first.Y - second.Y;
        double ratio = Spread(first.HalfWidth, second.HalfWidth, dx) / Spread(first.HalfHeight, second.HalfHeight, dy);
        double half = Math.Sqrt(product * Math.Sqrt(ratio));
        return new Box(second.X + share * dx, second.Y + share * dy, half, product / half).Cut(share, rng.Below(4));

        double Spread(double own, double other, double apart) =>
            share * own * own + (1 - share) * (other * other + 3 * share * apart * apart);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Adjust(int i)
    {
        ref readonly Box box = ref _boxes[i];
        Try(box with { X = box.X + Step() * floor.Side });
        Try(box with { Y = box.Y + Step() * floor.Side });
        for (int k = 0; k < Stretches && !_shapes[i].Rigid; k++)
        {
            double step = Step();
            double factor = step + Math.Sqrt(1 + step * step);
            Try(Aligned(_shapes[i].Fit(box with { HalfWidth = box.HalfWidth * factor * factor }), box));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Jump(int i)
    {
        Box box = _boxes[i];
        Try(rng.Below(4) switch
        {
            0 => Aligned(_shapes[i].Fit(box.Turned), box),
            1 => box with { X = box.X + (2 * rng.Unit() - 1) * floor.Side, Y = box.Y + (2 * rng.Unit() - 1) * floor.Side },
            2 => Anywhere(_shapes[i].Fit(rng.Coin() ? box : box.Turned)),
            _ => BesidePartner(i),
        });
    }

    private void GoHome(int i)
    {
        Box home = floor.Home(layout.Patch.Boxes[i])!.Value;
        int guest = rng.Below(_moving);

        // What stands outside the patch is not priced.
        if (home.Beyond(layout.Patch.Bounds) > floor.Leeway + Rounding)
        {
            return;
        }

        if (guest != i && _boxes[guest].Gap(home) < 0)
        {
            layout.Try(home, pinned: true, guest, Fit(guest, _boxes[i]), rng.Allowance(_temperature));
        }
        else
        {
            layout.Try(home, pinned: true, rng.Allowance(_temperature));
        }
    }

    private Box BesidePartner(int i)
    {
        int[] members = layout.Patch.Boxes;
        PairWeight[] partners = floor.Partners[members[i]];
        int partner = partners.Length > 0 ? members.AsSpan().IndexOf(partners[rng.Below(partners.Length)].B) : -1;
        Box other = _boxes[partner >= 0 ? partner : rng.Below(members.Length)];
        double half = _shapes[i].AnyHalfSide(rng);
        double side = rng.Coin() ? 1 : -1;
        Box box = _shapes[i].Fit(new Box(other.X, other.Y, half, _shapes[i].Product / half));
        return rng.Coin()
            ? box with { X = box.X + side * (other.HalfWidth + box.HalfWidth / 2) }
            : box with { Y = box.Y + side * (other.HalfHeight + box.HalfHeight / 2) };
    }

    // Along each axis, the new shape keeps either edge of the old one, or its middle.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Box Aligned(in Box box, in Box old) => box with
    {
        X = old.X + (rng.Below(3) - 1) * (box.HalfWidth - old.HalfWidth),
        Y = old.Y + (rng.Below(3) - 1) * (box.HalfHeight - old.HalfHeight),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Try(in Box box) => layout.Try(box.Inside(_rooms[_visited]), pinned: false, rng.Allowance(_temperature));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int i, int j, in (Box First, Box Second) places)
    {
        if (i != j)
        {
            layout.Try(Fit(i, places.First), pinned: false, j, Fit(j, places.Second), rng.Allowance(_temperature));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Box Fit(int i, in Box box) => _shapes[i].Fit(box).Inside(_rooms[i]);

    private Box Anywhere(in Box box) => box.Anywhere(_rooms[_visited], rng);

    // Within the reach either way, and mostly small.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Step() => (2 * rng.Unit() - 1) * rng.Unit() * _reach;
}
