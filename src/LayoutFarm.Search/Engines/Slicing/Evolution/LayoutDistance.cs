using System.Runtime.CompilerServices;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Engines.Slicing.Trees;

namespace LayoutFarm.Search.Engines.Slicing.Evolution;

/// <summary>How far apart two layouts are, when a mirror image counts as the same layout.</summary>
/// <param name="Distance">How many places a department lies from itself, on average, weighed by its flows.</param>
/// <param name="Symmetry">What brings the second layout nearest to the first, for <see cref="SlicingTree.Reorient"/>.</param>
internal readonly record struct LayoutDistance(double Distance, int Symmetry)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LayoutDistance Of(SlicingLandscape landscape, TreeIndividual first, TreeIndividual second)
    {
        SlicingModel model = landscape.Model;
        double[] weights = landscape.Forecast.Totals;
        var nearest = new LayoutDistance(double.PositiveInfinity, 0);
        int symmetries = model.Width == model.Height ? SlicingTree.Symmetries : SlicingTree.Transposition;
        for (int symmetry = 0; symmetry < symmetries; symmetry++)
        {
            double sum = 0;
            for (int i = 0; i < weights.Length; i++)
            {
                float x = (symmetry & 1) == 0 ? second.X[i] : model.Width - second.X[i];
                float y = (symmetry & 2) == 0 ? second.Y[i] : model.Height - second.Y[i];
                (x, y) = symmetry < SlicingTree.Transposition ? (x, y) : (y, x);
                sum += weights[i] * (Math.Abs(x - first.X[i]) + Math.Abs(y - first.Y[i]));
            }

            double distance = sum / (2 * model.Pitch);
            nearest = distance < nearest.Distance ? new LayoutDistance(distance, symmetry) : nearest;
        }

        return nearest;
    }
}
