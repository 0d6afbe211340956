using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Auto;

/// <summary>One engine's turn on a route.</summary>
/// <param name="Share">Of what is left of the budget. What it does not use goes to the stages after it.</param>
/// <param name="Begin">Makes it, and draws nothing from the generator.</param>
internal sealed record Stage(double Share, Func<StageContext, IStage> Begin)
{
    /// <summary>Asked when its turn comes.</summary>
    public Func<Plant, Incumbent, bool> IsNeeded { get; init; } = (_, _) => true;
}

/// <summary>The stages that serve one kind of problem.</summary>
/// <param name="Name">What results and the setting <c>search</c> call it.</param>
/// <param name="Revision">One of the <see cref="Revisions"/>: that in which its results or its checkpoints last changed.</param>
/// <param name="Takes">Whether its engines can keep the rules of a problem.</param>
/// <param name="Stages">In turn.</param>
internal sealed record Route(string Name, int Revision, Func<Problem, bool> Takes, Stage[] Stages)
{
    /// <summary>Whether it is the best for a problem that it takes, on about so many evaluations.</summary>
    public Func<Problem, double, bool> Suits { get; init; } = (_, _) => true;

    /// <summary>What it gets without a budget, in the units of <see cref="WorkMeter"/>.</summary>
    public Func<Problem, double> DefaultWork { get; init; } = DefaultBudgets.Floor;
}
