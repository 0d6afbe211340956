using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Engines.Slicing.Trees;

namespace LayoutFarm.Search.Engines.Slicing.Evolution;

/// <summary>Makes the trees that coolings start from.</summary>
internal sealed class Breeder(SlicingLandscape landscape, Rng rng)
{
    // The other offspring are plain copies, which only try their parent's valley again.
    private const double CrossoverShare = 0.9;

    // The largest block that a child takes from its second parent is drawn between these shares of the site.
    private const double SmallBlock = 0.1;
    private const double LargeBlock = 0.38;

    // The width of a founder's bays is drawn between these, in sides of a mean department.
    private const double NarrowBay = 1.2;
    private const double WideBay = 2;

    private readonly SlicingModel _model = landscape.Model;
    private readonly SlicingTree _donor = new(landscape.Model);

    /// <summary>A random layout, of squares or of bays. Annealing seldom turns the one kind into the other.</summary>
    public void Found(SlicingTree tree)
    {
        int[] order = rng.Permutation(_model.Leaves);
        if (rng.Coin())
        {
            Bisection.Build(tree, order);
            return;
        }

        int axis = rng.Below(2);
        double width = _model.Pitch * (NarrowBay + (WideBay - NarrowBay) * rng.Unit());
        Bays.Build(tree, order, axis, (int)Math.Round((axis == 0 ? _model.Width : _model.Height) / width));
    }

    /// <summary>A copy of one member, mostly with a block of another.</summary>
    public void Breed(IReadOnlyList<TreeIndividual> members, SlicingTree child)
    {
        int first = rng.Below(members.Count);
        PrefixCode.Build(child, members[first].Code);
        if (members.Count > 1 && rng.Unit() < CrossoverShare)
        {
            TreeIndividual second = members[rng.BelowExcept(members.Count, first)];
            PrefixCode.Build(_donor, second.Code);
            _donor.Reorient(_donor.Root, LayoutDistance.Of(landscape, members[first], second).Symmetry);
            _donor.Decode(_donor.Top);
            Cross(child);
        }
    }

    private void Cross(SlicingTree child)
    {
        double largest = _donor.Area(_donor.Root) * (SmallBlock + (LargeBlock - SmallBlock) * rng.Unit());
        int block = rng.Below(_model.Departments);
        while (_donor.Area(_donor.Parent(block)) < largest)
        {
            block = _donor.Parent(block);
        }

        // The block grows around whichever of its departments the child has nearest to the block's place in the donor.
        int anchor = Enumerable.Range(0, _model.Departments)
            .Where(leaf => _donor.Contains(block, leaf))
            .MinBy(leaf => Math.Abs(child.X[leaf] - _donor.Centre(block, 0)) + Math.Abs(child.Y[leaf] - _donor.Centre(block, 1)));
        SubtreeCrossover.Copy(_donor, block, anchor, child);
        child.Decode(child.Top);
    }
}
