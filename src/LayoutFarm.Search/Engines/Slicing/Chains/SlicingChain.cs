using System.Runtime.CompilerServices;
using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Slicing.Trees;

namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>A chain of slicing trees, which keeps the best that it meets.</summary>
/// <param name="landscape">What it moves in.</param>
/// <param name="rng">Its owner's stream.</param>
/// <param name="meter">It makes no more moves than that has evaluations left.</param>
/// <param name="workPerMove">What a move that is decoded and costed counts for.</param>
internal sealed class SlicingChain(SlicingLandscape landscape, Rng rng, BudgetMeter meter, long workPerMove) : IChain
{
    // From this share of a cooling on, a chain that has met no feasible tree is pressed towards one.
    private const double Late = 0.7;

    // Prices follow the tree more closely when steered more often, at the cost of a pass over the departments each time.
    private const int StepsPerSteer = 128;

    // As a share of its cost: how far above the best a tree is still shown. More would spend the budget on looking.
    private const float Near = 0.03f;

    private static readonly float[] Exponential = ExponentialQuantiles.Table<float>();

    private readonly MoveGenerator _generator = new(landscape, rng);
    private readonly ShapePenalty _penalty = new(landscape);
    private SlicingTree _trial = new(landscape.Model);
    private int _turn;

    public SlicingTree Current { get; private set; } = new(landscape.Model);

    public BestTree Best { get; } = new(landscape);

    /// <summary>Where its coolings begin and end. Its owner saves them.</summary>
    public (Heat First, Heat Last) Heats { get; set; } = (Heat.Molten, Heat.Frozen);

    /// <summary>Is shown each tree that it moves to, if that is near the best and seems to keep its shapes.</summary>
    public Action<SlicingTree>? Passing { get; init; }

    public long Work { get; private set; }

    /// <summary>That of the best tree, or of the present one while there is none.</summary>
    public RectangleLayout Layout => Best.LayoutOr(Current);

    /// <summary>Starts again from a random layout of nearly square departments.</summary>
    public void Scatter()
    {
        Bisection.Build(Current, rng.Permutation(Current.Leaves));
        _penalty.Reset();
    }

    public void Sweep(Cooling cooling)
    {
        Heat heat = Heats.First.Towards(Heats.Last, cooling);
        int moves = (int)Math.Clamp(meter.Remaining, 1, landscape.MovesInSweep);
        for (int left = moves; left > 0; left -= StepsPerSteer)
        {
            int steps = Current.Leaves > 1 ? Math.Min(left, StepsPerSteer) : 0;
            Walk(moves - left, moves - left + steps, (float)(heat.Temperature * landscape.Step));
            _penalty.Steer(Current, (float)heat.Tolerated);
        }

        Work += moves * workPerMove;
    }

    public void Steer(Cooling cooling)
    {
        if (cooling.Share > Late && float.IsInfinity(Best.Cost))
        {
            _penalty.Press(Current);
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _turn);
        archive.Keep<byte>(Current.State);
        _penalty.Penalties.KeepIn(archive);
        Best.KeepIn(archive);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(int step, int end, float temperature)
    {
        SlicingTree current = Current;
        SlicingTree trial = _trial;
        TreeMove[] cycle = _generator.Cycle;
        float[] exponential = Exponential;
        float energy = Judge(current, step);
        trial.CopyFrom(current);
        while (step < end)
        {
            // The threshold is drawn first, so that a move can be ruled out by its forecast.
            float allowed = temperature * exponential[rng.Below(ExponentialQuantiles.Count)];
            _turn = _turn + 1 < cycle.Length ? _turn + 1 : 0;
            int changed = _generator.Apply(cycle[_turn], trial, allowed);
            if (changed != MoveGenerator.None)
            {
                trial.Decode(changed);
                float tried = Judge(trial, ++step);
                if (tried <= energy + allowed)
                {
                    (current, trial) = (trial, current);
                    energy = tried;
                    if (Passing is not null && tried - Best.Cost < Near * Math.Abs(tried) && _penalty.Of(current) == 0)
                    {
                        Passing(current);
                    }
                }

                trial.CopyFrom(current);
            }
        }

        Current = current;
        _trial = trial;
    }

    // The cost plus the penalty.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Judge(SlicingTree tree, int stepInSweep)
    {
        float penalty = _penalty.Of(tree);
        float cost = landscape.Cost.Of(tree.X, tree.Y);
        if (cost < Best.Cost && penalty == 0)
        {
            Best.Consider(tree, cost);
            meter.Show(unpaid: stepInSweep);
        }

        return cost + penalty;
    }
}
