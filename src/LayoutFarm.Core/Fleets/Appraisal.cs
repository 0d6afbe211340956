using LayoutFarm.LifeCycle;

namespace LayoutFarm.Fleets;

/// <summary>
/// What a layout is worth against moving nothing, at mean demand. It counts all that vehicles do, where the evaluator's cost
/// counts only their loaded travel.
/// </summary>
/// <param name="Problem">The plant.</param>
/// <param name="Evaluation">Of the layout.</param>
/// <param name="Proposal">Each of its periods, or its only one.</param>
/// <param name="Staying">The same if nothing is moved; null if there is no such layout to compare it with.</param>
internal sealed record Appraisal(
    Problem Problem, Evaluation Evaluation, IReadOnlyList<Transport> Proposal, IReadOnlyList<Transport>? Staying)
{
    /// <summary>A smaller share of the cost is the rounding of one layout written in two ways.</summary>
    public const double LeastSaving = 1e-9;

    /// <summary>Whether the rules would not allow today's layout, so that moving nothing is no choice.</summary>
    public bool StayingBreaksRules { get; init; }

    /// <summary>Null unless the fleet was simulated.</summary>
    public FleetTrial? Trial { get; private init; }

    public IReadOnlyList<FleetWaits> Waits { get; private init; } = [];

    public IReadOnlyList<FleetWaits> StayingWaits { get; private init; } = [];

    /// <summary>Null unless something is uncertain and was drawn.</summary>
    public SavingRange? Range { get; init; }

    public bool IsPlan => Problem.Periods.Count > 0;

    /// <summary>Whether it is set against a layout other than itself.</summary>
    public bool IsCompared => Staying is not null && Staying != Proposal;

    /// <summary>Of one period, or of all those of a plan.</summary>
    public double Cost => Proposal.Sum(period => period.Mean.Cost);

    /// <summary>The moves, and the handling over the horizon.</summary>
    public double TotalCost => Evaluation.MoveCost + Cost * LifeCycleCost.Periods(Problem);

    public double? StayingCost => Staying?.Sum(period => period.Mean.Cost);

    /// <summary>In the handling cost, over the same span.</summary>
    public double? Saving => Math.Abs(StayingCost - Cost ?? Cost) < LeastSaving * Cost ? 0 : StayingCost - Cost;

    /// <summary>Over the horizon, after paying for the moves.</summary>
    public double? NetSaving => Saving * LifeCycleCost.Periods(Problem) - Evaluation.MoveCost;

    /// <summary>In periods; null if nothing is saved, and for a plan, whose moves are spread over its periods.</summary>
    public double? Payback => !IsPlan && Saving > 0 ? Evaluation.MoveCost / Saving : null;

    public Appraisal Simulated(FleetTrial trial) => this with
    {
        Trial = trial,
        Waits = FleetWaits.Of(Proposal, trial),
        StayingWaits = IsCompared ? FleetWaits.Of(Staying!, trial) : [],
    };
}
