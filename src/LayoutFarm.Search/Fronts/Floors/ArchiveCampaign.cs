using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Pareto;
using LayoutFarm.Search.Series;

namespace LayoutFarm.Search.Fronts.Floors;

/// <summary>
/// The front of any floor. The ends come first. Then searches afresh and from members take turns in the island's own part of
/// the front, and the archive takes whatever they pass, hollows included.
/// </summary>
/// <param name="objectives">What is minimised.</param>
/// <param name="staying">The layout that moves nothing, if there is one.</param>
/// <param name="ring">The island's position, and the size of its ring.</param>
/// <param name="usualWork">What one objective gets by default.</param>
internal sealed class ArchiveCampaign(ObjectiveSet objectives, Layout? staying, (int Index, int Size) ring, double usualWork)
    : FrontCampaign(objectives, staying)
{
    // Of the island's budget. More brings the ends nearer to their optimum, and leaves less for all between them.
    private const double EndsShare = 0.3;

    // A search afresh, and one from a member: as a share of the island's budget, and at most of the usual work.
    private static readonly (double OfBudget, double OfUsual) Fresh = (0.05, 0.25), Polish = (0.006, 0.03);

    // One search in so many is afresh. More find more families of layouts, and leave less to fill in each.
    private const int FreshEvery = 8;

    // So many of the others start from any member, and the rest from the best one for their weights.
    private const double AnyMemberShare = 0.3;

    // Where moves are an objective, this share of the searches has a budget for them. Weights alone find few of their steps.
    private const double BudgetedShare = 0.75;

    // Exchanges get at most this share of the work. Those of one member are all tried if they are as few as those of eight.
    private const double ExchangeShare = 0.25;
    private const double MostOrders = 40_320;

    private readonly int[][] _groups = Exchanges.Groups(objectives.Problem);
    private long _exchanging;

    // Staying put is the end of the moves already.
    private int[] OwnEnds => field ??= Enumerable.Range(0, Objectives.Names.Count)
        .Where(end => end != Objectives.MoveObjective || Staying is null).ToArray() is var ends && ends.Length > ring.Size
            ? [.. ends.Where((_, i) => i % ring.Size == ring.Index)]
            : [ends[ring.Index % ends.Length]];

    public override Errand Next(int number, WorkMeter budget, Rng rng)
    {
        if (number < OwnEnds.Length || Finds is [])
        {
            return new(End(OwnEnds[number % OwnEnds.Length]), EndsShare / OwnEnds.Length);
        }

        Exchange(budget, rng);
        bool polishes = SeriesIsland.CanPolish(Problem);
        bool afresh = (number - OwnEnds.Length) % (polishes ? FreshEvery : 2) == 0;
        (double ofBudget, double ofUsual) = afresh || !polishes ? Fresh : Polish;
        double share = Math.Min(ofBudget, ofUsual * usualWork / (budget.Evaluations * budget.PerEvaluation));
        Errand errand = Aimed(new(Directions.Draw(Front, ring, rng), share), rng);
        Find[] affordable = [.. Finds.Where(find => !(MoveCostOf(find) > errand.MoveBudget))];
        return afresh ? errand : errand with
        {
            Start = rng.Unit() < AnyMemberShare && double.IsInfinity(errand.MoveBudget)
                ? Finds[rng.Below(Finds.Count)].Layout
                : affordable.MinBy(find => find.Values.Zip(errand.Weights).Sum(one => one.First * one.Second))!.Layout,
        };
    }

    public override Plant PlantOf(Errand errand) => Objectives.Weighted(errand.Weights, errand.MoveBudget, witness: this);

    public override void KeepIn(Archive archive)
    {
        base.KeepIn(archive);
        archive.Keep(ref _exchanging);
    }

    private double? MoveCostOf(Find find) => Objectives.MoveObjective is >= 0 and var moves ? find.Values[moves] : null;

    // The ε-constraint method (Haimes, Lasdon and Wismer, 1971), on a budget from the island's own stretch.
    private Errand Aimed(Errand errand, Rng rng)
    {
        if (Objectives.MoveObjective is not (>= 0 and var moves) || rng.Unit() >= BudgetedShare)
        {
            return errand;
        }

        double least = Finds.Min(find => find.Values[moves]), range = Front.Ranges()[moves];
        double[] shares = [.. errand.Weights.Select((_, objective) => objective == moves ? Directions.LeastWeight : rng.Unit())];
        return errand with
        {
            Weights = Directions.Scaled(Front, shares),
            MoveBudget = least + range * (ring.Index + rng.Unit()) / ring.Size,
        };
    }

    // Pareto local search (Paquete, Chiarandini and Stützle, 2004), for at most an epoch.
    private void Exchange(WorkMeter budget, Rng rng)
    {
        double allowed = ExchangeShare * budget.Part.Evaluations * budget.PerEvaluation - _exchanging;
        long before = Work, end = Work + WorkMeter.UsualEpoch;
        double orders = Exchanges.OrderCount(_groups);
        bool whole = orders <= MostOrders && orders * Objectives.Work < budget.Left;
        while (_groups is not [] && Work < Math.Min(end, before + allowed)
            && Finds.FirstOrDefault(find => !find.Explored) is { } find)
        {
            find.Explored = true;
            var exchanges = new Exchanges(Given, find.Layout);
            foreach (int[] order in whole
                ? exchanges.AllOrders(_groups)
                : exchanges.Pairs(_groups, rng).TakeWhile(_ => Work < end))
            {
                Measures measures = exchanges.Measure(order);
                if (ValuesOf(measures) is var values && HasRoom(values, measures, exact: true))
                {
                    Add(new(exchanges.LayoutOf(order), values) { Explored = whole });
                }
            }
        }

        _exchanging += Work - before;
    }
}
