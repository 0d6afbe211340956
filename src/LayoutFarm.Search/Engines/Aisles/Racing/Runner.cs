using LayoutFarm.Binary;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;

namespace LayoutFarm.Search.Engines.Aisles.Racing;

/// <summary>An arrangement in a <see cref="Race"/>.</summary>
/// <param name="Best">The best that its coolings have made of it.</param>
/// <param name="Trips">What each of the plant's main links costs in that.</param>
/// <param name="Coolings">How many it has had.</param>
/// <param name="IsChild">Whether it was made of another, and not drawn afresh.</param>
internal sealed record Runner(SavedArrangement Best, float[] Trips, int Coolings, bool IsChild)
{
    // The total length of its aisles in one direction is told in steps of this share of the site.
    private const double FamilyStep = 0.5;

    public static Runner Blank { get; } = new(SavedArrangement.Blank, [], 0, false);

    /// <summary>The laps after its first that it has finished. Each has as many coolings as all before it.</summary>
    public int Laps => int.Log2(Coolings);

    public bool IsBetweenLaps => int.IsPow2(Coolings);

    public static Runner[] KeptIn(Archive archive, IReadOnlyCollection<Runner> runners) =>
        archive.Kept(runners, Blank, runner => runner.KeptIn(archive));

    /// <summary>The same runner with another arrangement, which is also given loaded.</summary>
    public Runner With(SavedArrangement best, Arrangement seating) => this with
    {
        Best = best,
        Trips = Array.ConvertAll(
            seating.Model.MainLinks, link => (float)(Math.Abs(link.Weight) * seating.Trips.Between(link.A, link.B))),
    };

    /// <summary>Whether their trips differ by no more than a share. Mirror images are alike.</summary>
    public bool IsLike(Runner other, double share)
    {
        (double apart, double sum) = (0, 0);
        for (int k = 0; k < Trips.Length; k++)
        {
            apart += Math.Abs(Trips[k] - other.Trips[k]);
            sum += Trips[k];
        }

        return apart <= share * sum;
    }

    /// <summary>Those of one family have about as much aisle in each direction.</summary>
    public (double AlongX, double AlongY) Family(AisleModel model)
    {
        return (Steps(vertical: false, model.Site.Width), Steps(vertical: true, model.Site.Height));

        double Steps(bool vertical, double side) =>
            Math.Round(Best.Aisles.Sum(aisle => aisle.Line.Vertical == vertical ? aisle.Line.Length : 0) / (FamilyStep * side));
    }

    public Runner KeptIn(Archive archive) =>
        new(Best.KeptIn(archive), archive.Kept(Trips), archive.Kept(Coolings), archive.Kept(IsChild));
}
