using LayoutFarm.Binary;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Slicing;

/// <summary>Cools a random slicing tree, again and again.</summary>
internal sealed class SlicingStage(StageContext context) : IStage
{
    // Moves over the cube of the departments. Some plants need many restarts, and others a slow cooling. So lengths are drawn
    // between these, with equal work for each order of magnitude.
    private const double Shortest = 0.5;
    private const double Longest = 50;

    // The width of the bays that a cooling may start from is drawn between these, in sides of a mean department.
    private const double NarrowBay = 1.2;
    private const double WideBay = 2;

    private readonly SlicingLandscape _landscape = SlicingLandscape.Of(context.Plant);
    private readonly Annealer _annealer = new(context.Work);

    public bool Finished => _landscape.Model.Leaves == 1 && context.Best.Layout is not null;

    public double Unreported => Chain.Best.Objective;

    public long Epoch => _landscape.MovesInEpoch * context.Work.PerEvaluation;

    private SlicingChain Chain => field ??= new(_landscape, context.Rng, context.Work.Part, WorkPerMove)
    {
        Passing = context.Plant.Witness is null ? null : ShowWitness,
    };

    private SlicingLayout Exact => field ??= new(_landscape.Model);

    private long WorkPerMove => context.Work.PerEvaluation + (context.Plant.Risk?.KernelWork ?? 0);

    public void Advance()
    {
        if (_annealer.Idle)
        {
            double count = _landscape.Model.Departments;
            Scatter(_landscape.Model, context.Rng);
            double length = 1 / (1 / Longest + context.Rng.Unit() * (1 / Shortest - 1 / Longest));
            _annealer.Begin(until: 1, length * count * count * count * WorkPerMove);
        }

        float before = Chain.Best.Cost;
        _annealer.Cool(Chain);
        if (Chain.Best.Cost < before || context.Best.Layout is null)
        {
            context.Best.Offer(Chain.Layout, float.IsFinite(Chain.Best.Cost) ? 0 : double.MaxValue);
        }
    }

    public void KeepIn(Archive archive)
    {
        _annealer.KeepIn(archive);
        Chain.KeepIn(archive);
    }

    private void ShowWitness(SlicingTree tree)
    {
        Problem problem = context.Plant.Problem;
        IWitness witness = context.Plant.Witness!;
        if (witness.Wants((a, b) => Centre(a).DistanceTo(Centre(b), problem.Distance), i => new(Centre(i).X, Centre(i).Y, 0, 0))
            && Exact.Fits(tree))
        {
            witness.See(Exact.Of(tree));
        }

        Point Centre(int department) =>
            new(tree.X[department] * problem.Site.LongSide, tree.Y[department] * problem.Site.LongSide);
    }

    // Half of the coolings start from bays, since annealing seldom makes those of squares.
    private void Scatter(SlicingModel model, Rng rng)
    {
        Chain.Scatter();
        if (rng.Coin())
        {
            int axis = rng.Below(2);
            double width = model.Pitch * (NarrowBay + (WideBay - NarrowBay) * rng.Unit());
            int bays = (int)Math.Round((axis == 0 ? model.Width : model.Height) / width);
            Bays.Build(Chain.Current, rng.Permutation(model.Leaves), axis, bays);
        }
    }
}
