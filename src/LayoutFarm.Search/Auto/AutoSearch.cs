using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Transforms;
using LayoutFarm.Search.Transforms.Snap;

namespace LayoutFarm.Search.Auto;

/// <summary>What <c>auto</c> does with one problem: how it transforms it, and which route it takes through the result.</summary>
internal sealed class AutoSearch
{
    private readonly Problem _given;
    private readonly PaddedProblem? _padded;

    /// <param name="problem">As it is given.</param>
    /// <param name="evaluations">About what the whole ring's budget comes to.</param>
    /// <param name="routes">Those to choose from, if not all.</param>
    public AutoSearch(Problem problem, double evaluations = double.PositiveInfinity, params Route[] routes)
    {
        _given = problem;
        Problem plain = problem.Uses(Features.Periods) ? problem : IdleParts.WithoutFreeMoves(IdleParts.WithoutRules(problem));
        _padded = PaddedProblem.Of(plain);
        Problem = _padded?.Problem ?? plain;
        Route = routes.Length > 0
            ? routes.FirstOrDefault(route => route.Takes(Problem))
            : RouteTable.All.FirstOrDefault(route => route.Takes(Problem) && route.Suits(Problem, evaluations));
    }

    /// <summary>As the route sees it.</summary>
    public Problem Problem { get; }

    /// <summary>Null if none takes the problem.</summary>
    public Route? Route { get; }

    /// <summary>That of its route or, where that is higher, of anything else that it uses.</summary>
    public int Revision => Route != RouteTable.Plan
        ? Math.Max(Route!.Revision, Math.Max(_padded is null ? 0 : Revisions.Snap, StayPut.RevisionOf(_given)))
        : RouteTable.All.Where(route => route.Takes(new AutoSearch(_given.InPeriod(0)).Problem)).Append(Route)
            .Max(route => Math.Max(route.Revision, _given.Snap > 0 ? Revisions.Snap : 0));

    public static IIsland OfStep(Plant plant, PlanLayout? plan, Rng rng, BudgetMeter meter) => plan is not null
        ? new RouteIsland(RouteTable.Swaps, plant, plan, rng, meter)
        : new AutoSearch(plant.Problem, new WorkMeter(plant.Problem, meter).Evaluations)
            .Prepare(plant, StayPut.Find(plant.Problem))(rng, meter, (0, 1));

    /// <summary>Gives the maker of its islands, from their stream, their budget, and their position in the ring.</summary>
    /// <param name="plant">The given problem's.</param>
    /// <param name="known">A layout to do no worse than, if there is one.</param>
    /// <param name="attempts">How often an island may spend its budget while nothing is feasible.</param>
    public Func<Rng, BudgetMeter, (int, int), IIsland> Prepare(Plant plant, Layout? known, int attempts = 1)
    {
        Plant searched = ReferenceEquals(Problem, _given) ? plant : plant.On(Problem, _padded?.Homes);
        bool direct = _padded is null && Problem.Current.Count == _given.Current.Count;
        Layout? start = direct ? known : null;
        return (rng, meter, ring) =>
        {
            var island = new RouteIsland(Route!, searched, start, rng, meter) { Ring = ring, Attempts = attempts };
            return direct ? island : new TransformedIsland(island, layout => _padded?.Rounded(layout) ?? layout, plant, known);
        };
    }
}
