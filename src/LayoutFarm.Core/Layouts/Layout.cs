using LayoutFarm.Errors;
using LayoutFarm.Geometry;
using LayoutFarm.Layouts;

namespace LayoutFarm;

/// <summary>Where each department of a problem goes.</summary>
public abstract class Layout
{
    private protected Layout()
    {
    }

    /// <summary>Why the layout cannot be scored against this problem at all. The other members need a layout that can.</summary>
    internal abstract ProblemFault? Mismatch(Problem problem);

    internal abstract IEnumerable<Violation> Violations(Problem problem);

    /// <summary>The same as people are told them, with one entry for each cause. That takes longer to find.</summary>
    internal virtual IEnumerable<Violation> Faults(Problem problem) => Violations(problem);

    /// <summary>The departments' centres, in the problem's order.</summary>
    internal abstract Point[] Centres(Problem problem);

    /// <summary>The departments as drawings show them, in the problem's order.</summary>
    internal abstract Outline[] Outlines(Problem problem);

    /// <summary>The distance from one department to another, each given by its position in the problem.</summary>
    internal virtual Func<int, int, double> Distances(Problem problem)
    {
        Point[] centres = Centres(problem);
        return (from, to) => centres[from].DistanceTo(centres[to], problem.Distance);
    }

    /// <summary>The same layout with the doors that it is scored with, where it leaves any to be chosen.</summary>
    internal virtual Layout WithDoors(Problem problem) => this;

    /// <summary>The figures that this kind of layout has beside its cost, under their keys in a layout file.</summary>
    internal virtual IEnumerable<(string Name, double Value)> Figures(Problem problem, double cost) => [];

    /// <summary>The floors that are costed and drawn one by one: a plan's periods, or else the layout itself.</summary>
    internal virtual IReadOnlyList<(Problem Problem, Layout Layout)> Stages(Problem problem) => [(problem, this)];

    /// <summary>Writes its <see cref="LayoutEncoding"/> as a byte, and then what <see cref="LayoutCodec"/> reads back.</summary>
    internal abstract void Encode(BinaryWriter writer);
}
