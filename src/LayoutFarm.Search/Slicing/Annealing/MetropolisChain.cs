using System.Runtime.CompilerServices;
using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Slicing.Trees;

namespace LayoutFarm.Search.Slicing.Annealing;

/// <summary>A Metropolis chain over slicing trees. Its owner saves the generator and the best tree.</summary>
internal sealed class MetropolisChain(SlicingLandscape landscape, Rng rng, BestTree best)
{
    // Prices follow the tree more closely when steered more often, at the cost of a pass over the departments each time.
    private const int StepsPerSteer = 128;

    private static readonly float[] Exponential = ExponentialQuantiles.Table<float>();

    private readonly MoveGenerator _generator = new(landscape, rng);
    private readonly ShapePenalty _penalty = new(landscape);
    private SlicingTree _trial = new(landscape.Model);
    private int _turn;

    public SlicingTree Current { get; private set; } = new(landscape.Model);

    /// <summary>Starts again from a random layout of nearly square departments.</summary>
    public void Scatter()
    {
        Bisection.Build(Current, rng.Permutation(Current.Leaves));
        ResetPrices(1);
    }

    /// <summary>Prices the shape limits at a multiple of what suits a molten layout.</summary>
    public void ResetPrices(double multiple) => _penalty.Reset((float)multiple);

    /// <summary>Sharply raises the price of each shape limit that the tree now breaks.</summary>
    public void Press() => _penalty.Press(Current);

    /// <summary>Tries so many moves.</summary>
    public void Walk(int steps, Heat heat)
    {
        for (int left = steps; left > 0; left -= StepsPerSteer)
        {
            Walk(Current.Leaves > 1 ? Math.Min(left, StepsPerSteer) : 0, (float)(heat.Temperature * landscape.Step));
            _penalty.Steer(Current, (float)heat.Tolerated);
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_turn);
        writer.Write(Current.State);
        writer.WriteValues<float>(_penalty.Prices);
    }

    public void Restore(BinaryReader reader)
    {
        _turn = reader.ReadInt32();
        reader.ReadExactly(Current.State);
        reader.ReadValues<float>(_penalty.Prices);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(int steps, float temperature)
    {
        SlicingTree current = Current;
        SlicingTree trial = _trial;
        TreeMove[] cycle = _generator.Cycle;
        float[] exponential = Exponential;
        float energy = Judge(current);
        trial.CopyFrom(current);
        while (steps > 0)
        {
            // The threshold is drawn first, so that a move can be ruled out by its forecast.
            float allowed = temperature * exponential[rng.Below(ExponentialQuantiles.Count)];
            _turn = _turn + 1 < cycle.Length ? _turn + 1 : 0;
            int changed = _generator.Apply(cycle[_turn], trial, allowed);
            if (changed != MoveGenerator.None)
            {
                steps--;
                trial.Decode(changed);
                float tried = Judge(trial);
                if (tried <= energy + allowed)
                {
                    (current, trial) = (trial, current);
                    energy = tried;
                }

                trial.CopyFrom(current);
            }
        }

        Current = current;
        _trial = trial;
    }

    // The cost plus the penalty.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Judge(SlicingTree tree)
    {
        float penalty = _penalty.Of(tree);
        float cost = landscape.Cost.Of(tree.X, tree.Y);
        if (cost < best.Cost && penalty == 0)
        {
            best.Consider(tree, cost);
        }

        return cost + penalty;
    }
}
