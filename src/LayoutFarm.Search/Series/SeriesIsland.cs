using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Transforms.Pins;

namespace LayoutFarm.Search.Series;

/// <summary>
/// Makes one search of <c>auto</c> after another, as a campaign asks for them. What the campaign keeps travels round the ring,
/// so every island has all of it.
/// </summary>
/// <param name="campaign">The island's own.</param>
/// <param name="rng">Its one stream.</param>
/// <param name="meter">Its budget.</param>
internal sealed class SeriesIsland(Campaign campaign, Rng rng, BudgetMeter meter) : IIsland
{
    // The estimated work of setting a search up, for each department and leg.
    private const int WorkToBegin = 1500;

    // A rest of the budget that is smaller than this share of an errand goes to that errand.
    private const double LeastRest = 0.3;

    private readonly WorkMeter _work = new(campaign.Given.Problem, meter);
    private Errand _errand = new([], 0);
    private IIsland? _search;
    private Layout? _closest;
    private double _from;
    private int _number;

    public bool Finished => false;

    public double BestObjective => campaign.Finds is [var first, ..] ? first.Values[0] : double.PositiveInfinity;

    /// <summary>Whether a problem has a search that spends a small budget on improving one layout.</summary>
    public static bool CanPolish(Problem problem) => !problem.Uses(Features.Periods) && !PoolStage.Takes(problem);

    public byte[] RunEpoch(byte[] migrants)
    {
        _work.BeginEpoch(WorkMeter.UsualEpoch);
        foreach (Find find in migrants.Length > 0 ? Find.KeptIn(Archive.Reading(migrants), []) : [])
        {
            campaign.Add(find);
        }

        campaign.IsListening = true;
        do
        {
            long before = campaign.Work;
            Advance();
            _work.Charge(campaign.Work - before);
        }
        while (_work.EpochRemains);

        if (meter.Exhausted && _search is not null)
        {
            End(_search);
        }

        campaign.IsListening = false;
        Find[] news = [.. campaign.Finds.Where(find => find.IsNews)];
        byte[] sent = news is [] ? [] : Archive.Write(archive => Find.KeptIn(archive, news));
        Array.ForEach(news, find => find.IsNews = false);
        return sent;
    }

    public Layout BestLayout() =>
        campaign.Finds is [var first, ..] ? first.Layout : _closest ?? _search?.BestLayout() ?? campaign.Given.Heap();

    public IReadOnlyList<Layout> Finds() => [.. campaign.Finds.Select(find => find.Layout)];

    public void KeepIn(Archive archive)
    {
        rng.KeepIn(archive);
        campaign.KeepIn(archive);
        archive.Keep(ref _from, ref _number);
        _closest = archive.Kept(_closest);
        _errand = _errand.KeptIn(archive);
        _search = archive.Kept(_search is not null) ? _search ?? Begin() : null;
        _search?.KeepIn(archive);
    }

    private void Advance()
    {
        if (_search is null)
        {
            if (_number == 0 && campaign.Staying is { } staying)
            {
                campaign.See(staying);
            }

            _errand = campaign.Next(_number++, _work, rng);
            _from = meter.Progress;
            _search = Begin();
        }

        _search.RunEpoch([]);
        if (_search.Finished)
        {
            End(_search);
        }
    }

    private IIsland Begin()
    {
        bool last = _from + (1 + LeastRest) * _errand.Share >= 1;
        BudgetMeter part = meter.Between(_from, last ? 1 : _from + _errand.Share);
        Plant plant = campaign.PlantOf(_errand);
        Layout? known = _errand.Start ?? (plant.Problem.Current.Count > 0 ? campaign.Staying : null);
        bool starts = _errand.Start is not null && PinnedProblem.Objection(plant.Problem, _errand.Start) is null;
        Route[] routes = starts && CanPolish(plant.Problem) ? [RouteTable.Polishing, RouteTable.Aisles] : [];
        plant = starts && !PoolStage.Takes(plant.Problem) ? plant.On(PinnedProblem.Of(plant.Problem, _errand.Start!, [])) : plant;
        var search = new AutoSearch(plant.Problem, new WorkMeter(plant.Problem, part).Evaluations, routes);

        // Slicing trees pass many more layouts than boxes do, and give a short search better ones to start from.
        Route[] slicingFirst = [RouteTable.SlicingBoxes, RouteTable.Boxes];
        search = search.Route == RouteTable.Boxes ? new(plant.Problem, routes: slicingFirst) : search;
        return search.Prepare(plant, known)(rng, part, (0, 1));
    }

    private (int Broken, double MoveCost) Shortfall(Layout layout)
    {
        Evaluation evaluation = Evaluator.Evaluate(campaign.Given.Problem, layout);
        return (evaluation.Violations.Count, evaluation.MoveCost);
    }

    private void End(IIsland search)
    {
        Layout result = search.BestLayout();
        campaign.See(result);
        _closest = campaign.Finds is [] ? new[] { _closest, result }.OfType<Layout>().MinBy(Shortfall) : null;
        _search = null;
        _work.Charge((long)WorkToBegin * (campaign.Given.Problem.Departments.Count + campaign.Given.Legs.Length));
    }
}
