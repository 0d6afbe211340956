using LayoutFarm.Binary;
using LayoutFarm.Layouts;

namespace LayoutFarm.Search.Model;

/// <summary>An island's best feasible layout or, until there is one, the attempt that falls least short.</summary>
internal sealed class Incumbent(Plant plant)
{
    // As a share of the objective. A smaller gain is the rounding of one layout written in two ways, and no reason to change it.
    private const double LeastGain = 1e-6;

    private double _shortfall = double.PositiveInfinity;

    /// <summary>Null until something is offered.</summary>
    public Layout? Layout { get; private set; }

    /// <summary>Infinity until a layout is feasible.</summary>
    public double Objective { get; private set; } = double.PositiveInfinity;

    public bool IsFeasible => _shortfall == 0;

    /// <summary>One that begins with a layout, if there is one and it is feasible.</summary>
    public static Incumbent From(Plant plant, Layout? known)
    {
        var incumbent = new Incumbent(plant);
        if (known is not null)
        {
            incumbent.Consider(known);
        }

        return incumbent;
    }

    /// <summary>Takes an engine's layout if it is better. A shortfall of zero vouches that it is feasible.</summary>
    public void Offer(Layout layout, double shortfall) =>
        Take(layout, shortfall == 0 ? plant.Objective(layout) : double.PositiveInfinity, shortfall);

    /// <summary>Takes a layout from elsewhere if it is better and the evaluator finds it feasible, and says whether it did.</summary>
    public bool Consider(Layout layout)
    {
        double objective = plant.Objective(layout);
        bool better = objective + LeastGain * Math.Abs(objective) < Objective && !layout.Violations(plant.Problem).Any();
        return better && Take(layout, objective, shortfall: 0);
    }

    public Incumbent Copy() => (Incumbent)MemberwiseClone();

    public void Save(BinaryWriter writer)
    {
        writer.WriteValues([Objective, _shortfall]);
        writer.WriteArray<byte>(Layout is null ? [] : LayoutCodec.Encode(Layout));
    }

    /// <summary>Takes what an incumbent of the same plant has saved, if it is better.</summary>
    public void Merge(BinaryReader reader)
    {
        (double objective, double shortfall) = (reader.ReadDouble(), reader.ReadDouble());
        if (reader.ReadArray<byte>() is { Length: > 0 } bytes)
        {
            Take(LayoutCodec.Decode(bytes), objective, shortfall);
        }
    }

    private bool Take(Layout layout, double objective, double shortfall)
    {
        bool better = objective < Objective || shortfall < _shortfall;
        if (better)
        {
            (Layout, Objective, _shortfall) = (layout, objective, shortfall);
        }

        return better;
    }
}
