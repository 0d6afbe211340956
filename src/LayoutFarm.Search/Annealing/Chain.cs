using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Slicing;

namespace LayoutFarm.Search.Annealing;

/// <summary>A Metropolis chain over slicing trees. Its owner saves the generator and the best tree.</summary>
internal sealed class Chain(Landscape landscape, Rng rng, BestTree best)
{
    private const int Quantiles = 1024, StepsPerSteer = 128;

    private static readonly float[] Exponential =
        [.. Enumerable.Range(0, Quantiles).Select(i => (float)-PortableMath.Log((i + 0.5) / Quantiles))];

    private readonly Mover _mover = new(landscape, rng);
    private readonly ShapePenalty _penalty = new(landscape);
    private SlicingTree _trial = new(landscape.Model);
    private int _turn;

    public SlicingTree Current { get; private set; } = new(landscape.Model);

    /// <summary>Starts again from a random layout of nearly square departments.</summary>
    public void Scatter()
    {
        Bisection.Build(Current, rng.Permutation(Current.Leaves));
        _penalty.Reset();
    }

    /// <summary>Tries so many moves, and returns the mean of the cost and the penalty along the way.</summary>
    public double Walk(int steps, Heat heat)
    {
        double energy = 0;
        for (int left = steps; left > 0; left -= StepsPerSteer)
        {
            int count = Math.Min(left, StepsPerSteer);
            energy += count * (double)Walk(Current.Leaves > 1 ? count : 0, (float)(heat.Temperature * landscape.Step));
            _penalty.Steer(Current, (float)heat.Tolerated);
        }

        return energy / steps;
    }

    public void CopyFrom(Chain other)
    {
        Current.CopyFrom(other.Current);
        other._penalty.Prices.CopyTo(_penalty.Prices, 0);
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
    private float Walk(int steps, float temperature)
    {
        (SlicingTree current, SlicingTree trial, Move[] cycle, float[] exponential) = (Current, _trial, _mover.Cycle, Exponential);
        float energy = Judge(current);
        trial.CopyFrom(current);
        while (steps > 0)
        {
            // The threshold is drawn first, so that a move can be ruled out by its forecast.
            float allowed = temperature * exponential[rng.Below(Quantiles)];
            _turn = _turn + 1 < cycle.Length ? _turn + 1 : 0;
            int changed = _mover.Apply(cycle[_turn], trial, allowed);
            if (changed != Mover.None)
            {
                steps--;
                trial.Decode(changed);
                float tried = Judge(trial);
                if (tried <= energy + allowed)
                {
                    (current, trial, energy) = (trial, current, tried);
                }

                trial.CopyFrom(current);
            }
        }

        (Current, _trial) = (current, trial);
        return energy;
    }

    // The cost plus the penalty.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Judge(SlicingTree tree)
    {
        float penalty = _penalty.Of(tree), cost = landscape.Cost.Of(tree.X, tree.Y);
        if (cost < best.Cost && penalty == 0)
        {
            best.Consider(tree, cost);
        }

        return cost + penalty;
    }
}
