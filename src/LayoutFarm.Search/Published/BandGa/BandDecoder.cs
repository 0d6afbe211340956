using LayoutFarm.Cancellation;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.Genetics;
using LayoutFarm.Search.Published.SpaceFilling;

namespace LayoutFarm.Search.Published.BandGa;

/// <summary>Lays a band chromosome along its curve and scores it. The islands of one thread share a decoder.</summary>
internal sealed class BandDecoder(BandAlleles choices, WeightedObjective objective, BandObjective goal)
{
    private readonly CentreCost _cost = PairCost.For(choices.Allocation.Problem, objective.Pairs);
    private readonly ShapeFactor? _shape = goal == BandObjective.Tlc ? new(choices.Allocation, choices.Curves) : null;
    private readonly Curve?[] _curves = new Curve?[choices.Curves];
    private readonly float[] _x = new float[CentreCost.Padded(choices.Allocation.Counts.Length)];
    private readonly float[] _y = new float[CentreCost.Padded(choices.Allocation.Counts.Length)];

    public double Unit => _cost.Unit;

    public void Score(Individual individual)
    {
        Interruption.Check();
        var genes = new BandChromosome(individual.Genes);
        Curve curve = CurveOf(genes, out int index);
        curve.Place(genes.Sequence, _x, _y);
        double cost = _cost.Of(_x, _y);
        double factor = _shape?.Of(curve, index, genes.Sequence) ?? 1;

        // Closeness can make the weighted cost negative, and a bad shape must still make it worse.
        individual.Cost = (float)(cost >= 0 ? cost * factor : cost / factor);
    }

    public GridLayout Layout(Individual individual)
    {
        var genes = new BandChromosome(individual.Genes);
        return CurveOf(genes, out _).Layout(genes.Sequence.ToArray());
    }

    public IReadOnlyList<Response> Responses(Individual individual)
    {
        Site site = choices.Sites[new BandChromosome(individual.Genes).Site];
        Response[] chosen = choices.Sites.Length > 1 ? [new("siteWidth", site.Width), new("siteHeight", site.Height)] : [];
        return [.. objective.Responses(Layout(individual)), .. chosen];
    }

    private Curve CurveOf(BandChromosome genes, out int index)
    {
        index = (genes.Site * choices.Directions.Length + genes.Direction) * choices.Bands + genes.Band;
        return _curves[index] ??= choices.Curve(genes.Site, genes.Direction, genes.Band);
    }
}

internal enum BandObjective
{
    Tlc,
    Mffc,
}
