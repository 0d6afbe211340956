using LayoutFarm.Binary;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>
/// Reports staying put until a search has beaten it, also where no chromosome can stand for today's layout. Both are judged in
/// double precision, since the rounding of the search's own kernel is no reason to move.
/// </summary>
internal sealed class StayPutIsland(IIsland search, RectangleLayout staying, Problem problem, WeightedObjective objective)
    : IIsland
{
    // A smaller share of the cost is the rounding of one layout written in two ways.
    private const double LeastSaving = 1e-9;

    private readonly double _staying = Judge(staying, problem, objective);

    // The search's best objective when its layout was last judged, and the outcome.
    private (double Claimed, double Judged) _found = (double.PositiveInfinity, double.PositiveInfinity);

    public bool Finished => search.Finished;

    public bool HasPopulation => search.HasPopulation;

    public double BestObjective => IsBeaten ? Found : _staying;

    private bool IsBeaten => Found < _staying - LeastSaving * Math.Abs(_staying);

    private double Found
    {
        get
        {
            if (_found.Claimed != search.BestObjective)
            {
                _found = (search.BestObjective, Judge((RectangleLayout)search.BestLayout(), problem, objective));
            }

            return _found.Judged;
        }
    }

    public byte[] RunEpoch(byte[] migrants) => search.RunEpoch(migrants);

    public Census? TakeCensus() => search.TakeCensus();

    public Layout BestLayout() => IsBeaten ? search.BestLayout() : staying;

    public IReadOnlyList<Response> Responses() => objective.Responses(BestLayout());

    public void KeepIn(Archive archive) => search.KeepIn(archive);

    // As the search counts it: one period's handling, and that period's share of the moves.
    private static double Judge(RectangleLayout layout, Problem problem, WeightedObjective objective)
    {
        Rectangle[] boxes = layout.Boxes(problem);
        double handling = objective.Pairs.Sum(pair =>
            pair.Weight * boxes[pair.A].Centre.DistanceTo(boxes[pair.B].Centre, problem.Distance));
        return LifeCycleCost.Of(problem, layout, handling).TotalCost / LifeCycleCost.Periods(problem);
    }
}
