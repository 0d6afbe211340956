using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Sizing;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Refining;

/// <summary>
/// Random changes of relative positions. Each only draws roughly where departments are to go; sizing makes the room.
/// </summary>
internal sealed class SketchMoves(FloorModel floor, Sizer sizer, Rng rng)
{
    // One move in so many concerns a home. More finds sooner who should stay, and leaves less for the layout itself.
    private const int MovesPerHomeMove = 4;

    // One in so many ends a chain of departments going home. Longer chains undo more of a re-layout, and seldom pass.
    private const int ChainEndOdds = 3;

    // A sliver is thin enough to disturb no other box. Neighbours may lie a little apart, since sizing leaves gaps.
    private const double SliversPerSide = 200;
    private const double GapsPerSide = 20;

    private readonly bool _hasHomes = floor.Charges.Any(charge => charge > 0);

    // Small changes are sized in a few pivots, and get most turns. Reflections reach far, and seldom pass.
    private Action<Sketch, int>[] Lottery => field ??=
    [
        .. Turns(11, (trial, _) => Cross(trial)),
        .. Turns(5, (trial, i) => Swap(trial.Boxes, i, rng.Below(floor.Count))),
        .. Turns(4, (trial, i) => Swap(trial.Boxes, i, Neighbour(trial.Boxes, i))),
        .. Turns(4, (trial, i) => Pass(trial.Boxes, i, Neighbour(trial.Boxes, i))),
        .. Turns(4, (trial, i) => Recut(trial.Boxes, i, Neighbour(trial.Boxes, i))),
        .. Turns(5, (trial, i) => Share(trial.Boxes, i, Host(trial.Boxes, i))),
        .. Turns(4, (trial, i) => Line(trial.Boxes, i, Host(trial.Boxes, i))),
        .. Turns(6, (trial, i) => Nudge(trial.Boxes, i)),
        .. Turns(1, (trial, i) => Reflect(trial.Boxes, i, rng.Coin() ? Neighbour(trial.Boxes, i) : rng.Below(floor.Count))),
    ];

    /// <summary>Makes <paramref name="trial"/> a neighbour of a sized sketch. False if the draw led nowhere.</summary>
    public bool Propose(Sketch sized, Sketch trial)
    {
        trial.CopyFrom(sized);
        Box[] boxes = trial.Boxes;
        int i = rng.Below(floor.Count);
        if (_hasHomes && rng.Below(MovesPerHomeMove) == 0)
        {
            return floor.Charges[i] > 0 && (trial.Pinned[i] ? Unpin(trial, i) : SendHome(trial, i));
        }

        Lottery[rng.Below(Lottery.Length)](trial, i);
        bool changed = trial.Crossed != default;
        for (int k = 0; k < floor.Count; k++)
        {
            if (boxes[k] != sized.Boxes[k])
            {
                changed = true;
                trial.Pinned[k] = false;
            }
        }

        return changed;
    }

    private static IEnumerable<Action<Sketch, int>> Turns(int share, Action<Sketch, int> move) => Enumerable.Repeat(move, share);

    private static void Swap(Box[] boxes, int i, int j) => (boxes[i], boxes[j]) = (boxes[j], boxes[i]);

    // Two neighbours change places, each with its own shape.
    private static void Pass(Box[] boxes, int i, int j) => (boxes[i], boxes[j]) = boxes[i].Passing(boxes[j]);

    // Two boxes that press on each other lie the other way: above for beside, or beside for above.
    private void Cross(Sketch trial) => trial.Crossed = sizer.Contact(rng) ?? default;

    // The department takes a slice of another's box, as a new cut of a slicing tree would give it.
    private void Share(Box[] boxes, int i, int host)
    {
        if (host == i || host >= floor.Count)
        {
            Line(boxes, i, host);
            return;
        }

        Cut(boxes, i, host, boxes[host]);
    }

    // Two neighbours share out their floor anew.
    private void Recut(Box[] boxes, int i, int j)
    {
        if (i != j)
        {
            Cut(boxes, i, j, boxes[i].Union(boxes[j]));
        }
    }

    private void Cut(Box[] boxes, int i, int j, Box whole) =>
        (boxes[i], boxes[j]) = whole.Cut(1 / (1 + floor.Shapes[j].Product / floor.Shapes[i].Product), rng.Below(4));

    // The department becomes a sliver along an edge of another box, level with either end of it or with its middle.
    private void Line(Box[] boxes, int i, int host)
    {
        bool across = rng.Coin();
        Box beside = across ? boxes[host].Transposed : boxes[host];
        double thin = floor.Side / SliversPerSide;
        double length = floor.Shapes[i].AnyHalfSide(rng);
        var sliver = new Box(
            beside.X + (rng.Coin() ? 1 : -1) * (beside.HalfWidth + thin),
            beside.Y + (rng.Below(3) - 1) * (beside.HalfHeight - length),
            thin,
            length);
        boxes[i] = across ? sliver.Transposed : sliver;
    }

    private void Nudge(Box[] boxes, int i)
    {
        Box old = boxes[i];
        Box box = rng.Coin() ? old.Turned : old;
        boxes[i] = box with
        {
            X = box.X + (2 * rng.Unit() - 1) * (box.HalfWidth + old.HalfWidth),
            Y = box.Y + (2 * rng.Unit() - 1) * (box.HalfHeight + old.HalfHeight),
        };
    }

    // Mirrors or turns everything whose centre lies in the window that two departments span.
    private void Reflect(Box[] boxes, int i, int j)
    {
        Box window = boxes[i].Union(boxes[j]);
        int symmetry = 1 + rng.Below(SlicingTree.Symmetries - 1);
        double stretch = window.HalfWidth / window.HalfHeight;
        for (int k = 0; k < floor.Count; k++)
        {
            Box box = boxes[k] with { X = boxes[k].X - window.X, Y = boxes[k].Y - window.Y };
            if (Math.Abs(box.X) < window.HalfWidth && Math.Abs(box.Y) < window.HalfHeight)
            {
                box = (symmetry & SlicingTree.Transposition) == 0 ? box
                    : new(box.Y * stretch, box.X / stretch, box.HalfHeight * stretch, box.HalfWidth / stretch);
                double x = (symmetry & 1) == 0 ? box.X : -box.X;
                double y = (symmetry & 2) == 0 ? box.Y : -box.Y;
                boxes[k] = box with { X = window.X + x, Y = window.Y + y };
            }
        }
    }

    // One department alone often has no room to use its freedom.
    private bool Unpin(Sketch trial, int i)
    {
        do
        {
            trial.Pinned[i] = false;
            i = Neighbour(trial.Boxes, i);
        }
        while (rng.Coin());
        return true;
    }

    // Whoever stands on the home takes the place that is left, or goes home in turn.
    private bool SendHome(Sketch trial, int i)
    {
        Box[] boxes = trial.Boxes;
        Box left = boxes[i];
        while (true)
        {
            Box home = floor.Home(i)!.Value;
            boxes[i] = home;
            trial.Pinned[i] = true;
            int guest = -1;
            double deepest = 0;
            for (int k = 0; k < floor.Count; k++)
            {
                if (!trial.Pinned[k] && boxes[k].Gap(home) < deepest)
                {
                    guest = k;
                    deepest = boxes[k].Gap(home);
                }
            }

            if (guest < 0 || rng.Below(ChainEndOdds) == 0)
            {
                return true;
            }

            if (floor.Charges[guest] == 0 || rng.Below(ChainEndOdds) == 0)
            {
                boxes[guest] = left;
                return true;
            }

            i = guest;
        }
    }

    private int Host(Box[] boxes, int i) => rng.Below(3) switch
    {
        0 when floor.Partners[i] is { Length: > 0 } partners => partners[rng.Below(partners.Length)].B,
        1 => Neighbour(boxes, i),
        _ => rng.Below(floor.BoxCount),
    };

    // One of the departments that touch it, or itself if none does.
    private int Neighbour(Box[] boxes, int i)
    {
        int chosen = i;
        int seen = 0;
        for (int k = 0; k < floor.Count; k++)
        {
            if (k != i && boxes[i].Gap(boxes[k]) < floor.Side / GapsPerSide && rng.Below(++seen) == 0)
            {
                chosen = k;
            }
        }

        return chosen;
    }
}
