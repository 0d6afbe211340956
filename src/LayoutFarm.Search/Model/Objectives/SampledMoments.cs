using LayoutFarm.Geometry;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Model.Objectives;

/// <summary>
/// Moments over random layouts of unequal areas, which have no closed form. The sample depends on neither the seed nor
/// the method, so the scores of all runs on one problem can be compared.
/// </summary>
internal static class SampledMoments
{
    private const int MostSamples = 2000;
    private const int FewestSamples = 50;
    private const int MostWork = 4_000_000;

    public static Moments[] Of(Problem problem, Criterion[] criteria)
    {
        int n = problem.Departments.Count;
        int samples = Math.Clamp(MostWork / (n + criteria.Sum(criterion => criterion.Legs.Length)), FewestSamples, MostSamples);
        double[] areas = [.. problem.Departments.Select(department => department.Area)];
        double[][] values = [.. criteria.Select(_ => new double[samples])];
        var centres = new Point[n];
        var rng = Rng.For(0, "moments");

        // The departments stand together, as in any good layout, and leave the free floor aside.
        double height = Math.Min(problem.Site.ShortSide, Math.Sqrt(problem.DepartmentArea));
        for (int sample = 0; sample < samples; sample++)
        {
            Halve(rng.Permutation(n), new Rectangle(0, 0, problem.DepartmentArea / height, height));
            foreach ((Criterion criterion, double[] column) in criteria.Zip(values))
            {
                column[sample] = criterion.Value((a, b) => centres[a].DistanceTo(centres[b], problem.Distance));
            }
        }

        return [.. values.Select(Summary)];

        void Halve(ArraySegment<int> group, Rectangle box)
        {
            if (group is [int only])
            {
                centres[only] = box.Centre;
                return;
            }

            int half = group.Count / 2;
            double share = group[..half].Sum(i => areas[i]) / group.Sum(i => areas[i]);
            bool wide = box.Width >= box.Height;
            Rectangle first = wide ? box with { Width = box.Width * share } : box with { Height = box.Height * share };
            Halve(group[..half], first);
            Halve(group[half..], wide
                ? box with { X = first.Right, Width = box.Width - first.Width }
                : box with { Y = first.Top, Height = box.Height - first.Height });
        }
    }

    private static Moments Summary(double[] values)
    {
        double mean = values.Average();
        return new Moments(mean, values.Sum(value => (value - mean) * (value - mean)) / (values.Length - 1));
    }
}
