using LayoutFarm.Binary;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Engines.Aisles.Needs;

/// <summary>
/// The part of the floor that a cooling works on. In a cooling of the whole, what one part gains is hidden by what another loses.
/// </summary>
/// <param name="Area">Where aisles change.</param>
/// <param name="Departments">Those that stood there when it began.</param>
internal sealed record Focus(Rectangle Area, int[] Departments)
{
    // Its size is drawn from between so many departments and this multiple of all. Any beyond all means the whole floor.
    private const double FewestDepartments = 8;
    private const double MostShare = 4;

    // The greatest ratio of its sides.
    private const double Slender = 3;

    public static Focus Whole(AisleModel model) => new(model.Site.Bounds, [.. Enumerable.Range(0, model.Count)]);

    /// <summary>A rectangle of random size and proportions round one of the departments, which have these centres.</summary>
    public static Focus Draw(AisleModel model, Point[] centres, Rng rng)
    {
        double count = FewestDepartments * PortableMath.Pow(MostShare * model.Count / FewestDepartments, rng.Unit());
        if (Math.Max(count, FewestDepartments) >= model.Count)
        {
            return Whole(model);
        }

        Point middle = centres[rng.Below(centres.Length)];
        double stretch = PortableMath.Pow(Slender, rng.Unit() - 0.5);
        int[] nearest = [.. Enumerable.Range(0, centres.Length).OrderBy(Reach).Take((int)count)];
        double reach = Reach(nearest[^1]);
        (double x, double y) = (reach * stretch + model.Side / 2, reach / stretch + model.Side / 2);
        var area = new Rectangle(middle.X - x, middle.Y - y, 2 * x, 2 * y);
        return new(area.Overlap(model.Site.Bounds) ?? model.Site.Bounds, nearest);

        double Reach(int i) => Math.Max(Math.Abs(centres[i].X - middle.X) / stretch, Math.Abs(centres[i].Y - middle.Y) * stretch);
    }

    public int Pick(Rng rng) => Departments[rng.Below(Departments.Length)];

    public Focus KeptIn(Archive archive) => new(archive.Kept(Area), archive.Kept(Departments));
}
