using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Series;

namespace LayoutFarm.Search.Alternatives;

/// <summary>
/// Keeps the best layout of each of some niches. After one long search, short ones on distorted flows find other niches, and each
/// of the leading layouts is polished. An errand's weights are the factors of the legs; with none, they are the true ones.
/// </summary>
/// <param name="plant">What is minimised.</param>
/// <param name="staying">The layout that moves nothing, if there is one.</param>
/// <param name="wanted">How many alternatives are asked for.</param>
/// <param name="leastDifference">Between any two.</param>
internal sealed class AlternativesCampaign(Plant plant, Layout? staying, int wanted, double leastDifference)
    : Campaign(plant, staying)
{
    // Of the island's budget: the first search, and for each alternative that is wanted all searches afresh and all polishing.
    private const double FirstShare = 0.35, FreshShare = 0.15, PolishShare = 0.05;

    // A leg's weight is changed by up to this factor either way. More finds stranger layouts, which are worse.
    private const double Distortion = 3;

    // Niches for each alternative. Spare ones step in when a better layout displaces two.
    private const int NichesEach = 3;

    // As shares of the objective: the gain that makes an exact layout new, and a rough one worth making exact.
    private const double LeastGain = 1e-7, LeastRoughGain = 1e-3;

    private readonly Likeness _likeness = new(plant);
    private readonly Niches<Find> _niches = new(NichesEach * wanted, leastDifference);

    public override IReadOnlyList<Find> Finds => _niches.Items;

    public override Errand Next(int number, WorkMeter budget, Rng rng)
    {
        if (number == 0 || Finds is [])
        {
            return new([], FirstShare);
        }

        if (number % 3 != 1 && SeriesIsland.CanPolish(Problem))
        {
            Find find = Finds.Take(wanted).FirstOrDefault(one => !one.Explored) ?? Finds[rng.Below(Finds.Count)];
            find.Explored = true;
            return new([], PolishShare / wanted) { Start = find.Layout };
        }

        double most = PortableMath.Pow(Distortion, rng.Unit());
        return new([.. Given.Legs.Select(_ => PortableMath.Pow(most, 2 * rng.Unit() - 1))], FreshShare / wanted);
    }

    public override Plant PlantOf(Errand errand)
    {
        PairWeight[][] legs = errand.Weights is [] ? Given.Mean.Legs : [.. Given.Mean.Legs.Select(own =>
            own.Select((leg, i) => leg.Times(errand.Weights[i % errand.Weights.Length])).ToArray())];
        return new(Problem, Given.Mean with { Legs = legs }, Given.Risk) { Witness = this };
    }

    public override void Add(Find find) => _niches.Add(find, find.Values[0], _likeness.Profile(find.Layout));

    protected override double[] ValuesOf(Measures layout)
    {
        Work += 3 * Given.Legs.Length + (Given.Risk?.Work ?? 0);
        return [Given.Objective(layout)];
    }

    protected override bool HasRoom(double[] values, Measures layout, bool exact)
    {
        double objective = values[0] + (exact ? LeastGain : LeastRoughGain) * Math.Abs(values[0]);
        if (objective >= _niches.Bar)
        {
            return false;
        }

        Work += (long)_likeness.Size * (10 + wanted);
        return _niches.HasRoom(objective, _likeness.Profile(layout));
    }
}
