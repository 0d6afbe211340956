using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Model;

/// <summary>An island's best feasible layout or, until there is one, the attempt that falls least short.</summary>
internal sealed class Incumbent(Plant plant)
{
    // As a share of the objective. A smaller gain on a known layout is rounding, and no reason to change it.
    // Ratings that only break ties are worth far less, and the price of moves then holds the layout.
    private const double LeastGain = 1e-6;
    private const double LeastTieBreak = 1e-10;

    private double _shortfall = double.PositiveInfinity;
    private double _bar = double.PositiveInfinity;

    /// <summary>Null until something is offered.</summary>
    public Layout? Layout { get; private set; }

    /// <summary>Infinity until a layout is feasible.</summary>
    public double Objective { get; private set; } = double.PositiveInfinity;

    public bool IsFeasible => _shortfall == 0;

    /// <summary>One that begins with a layout, if there is one and it is feasible.</summary>
    public static Incumbent From(Plant plant, Layout? known)
    {
        var incumbent = new Incumbent(plant);
        if (known is not null && incumbent.Consider(known))
        {
            double least = WeightedObjective.SetsRatingsAgainstMoves(plant.Problem) ? LeastTieBreak : LeastGain;
            incumbent._bar = incumbent.Objective - least * Math.Abs(incumbent.Objective);
        }

        return incumbent;
    }

    /// <summary>Takes an engine's layout if it is better. A shortfall of zero vouches for all but the budget for moves.</summary>
    public void Offer(Layout layout, double shortfall)
    {
        if (shortfall == 0)
        {
            plant.Witness?.See(layout);
        }

        shortfall += plant.Overspending(layout);
        Take(layout, shortfall == 0 ? plant.Objective(layout) : double.PositiveInfinity, shortfall);
    }

    /// <summary>Takes any layout that is better and that the evaluator finds feasible, and says whether it did.</summary>
    public bool Consider(Layout layout)
    {
        plant.Witness?.See(layout);
        double objective = plant.Objective(layout);
        return IsLower(objective) && plant.Allows(layout) && Take(layout, objective, shortfall: 0);
    }

    public Incumbent Copy() => (Incumbent)MemberwiseClone();

    /// <summary>What it reads, from an incumbent of the same plant, it takes only if that is better.</summary>
    public void KeepIn(Archive archive)
    {
        (double objective, double shortfall) = (archive.Kept(Objective), archive.Kept(_shortfall));
        if (archive.Kept(Layout) is { } layout)
        {
            Take(layout, objective, shortfall);
        }
    }

    private bool IsLower(double objective) => objective < Math.Min(Objective, _bar);

    private bool Take(Layout layout, double objective, double shortfall)
    {
        bool better = IsLower(objective) || shortfall < _shortfall;
        if (better)
        {
            (Layout, Objective, _shortfall) = (layout, objective, shortfall);
        }

        return better;
    }
}
