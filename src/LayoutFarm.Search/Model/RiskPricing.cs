using LayoutFarm.Binary;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Model;

/// <summary>
/// Turns a plant with risk into one that any engine can search: one whose prices are the slopes of the risk. They are averaged
/// over the layouts that coolings have ended with, since the last alone would swing between layouts that each guard against the
/// other's risk. Without risk, the plant never changes.
/// </summary>
internal sealed class RiskPricing
{
    private readonly Plant _plant;
    private double[] _slopes = [];
    private int _followed;

    public RiskPricing(Plant plant)
    {
        _plant = plant;
        Plant = plant;

        // Before any layout is known, nothing moves and every trip is as long as the side of a few departments.
        Problem problem = plant.Problem;
        double usual = Math.Sqrt(problem.DepartmentArea) / 2;
        Follow(() => new(
            [.. plant.Mean.Legs.Select(Func<int, int, double> (_) => (_, _) => usual)], new int[problem.Departments.Count]));
    }

    /// <summary>At the present prices.</summary>
    public Plant Plant { get; private set; }

    /// <summary>Comes between two coolings. Later layouts count for more, as in the method of Frank and Wolfe (1956).</summary>
    public void Follow(Func<Measures> layout)
    {
        if (_plant.Risk?.Slopes(layout()) is { } slopes)
        {
            double weight = 2.0 / (2 + _followed++);
            _slopes = [.. slopes.Select((slope, i) => weight * slope + (1 - weight) * _slopes.ElementAtOrDefault(i))];
            Plant = _plant.Priced(_slopes);
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _followed);
        _slopes = archive.Kept(_slopes);
        Plant = archive.IsReading && _plant.Risk is not null ? _plant.Priced(_slopes) : Plant;
    }
}
