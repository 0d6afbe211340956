using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// Places that each hold any one department: those that the problem lists, or a grid of rectangles for departments of
/// equal area. Where there are more places than departments, departments with no flows stand for the empty ones.
/// </summary>
internal sealed class LocationSet
{
    // A table of exchanges takes cubic time to fill.
    private const int MostDepartments = 500;

    private readonly Problem _problem;
    private readonly Rectangle[]? _boxes;

    public LocationSet(Problem problem)
    {
        _problem = problem;
        _boxes = problem.LocationDistances is null ? LocationGrid.Of(problem) : null;
        Count = _boxes?.Length ?? problem.Departments.Count;
        Distances = Matrix(_boxes is null
            ? (k, l) => problem.LocationDistances![k][l]
            : (k, l) => _boxes[k].Centre.DistanceTo(_boxes[l].Centre, problem.Distance));
    }

    public int Count { get; }

    public double[,] Distances { get; }

    /// <summary>Why the problem is not one of assignment, as a clause; null when it is.</summary>
    public static string? Objection(Problem problem)
    {
        double least = problem.Departments.Min(one => one.Area);
        double most = problem.Departments.Max(one => one.Area);
        return problem.Unsupported(Features.Closeness | Features.Locations)
            ?? (problem.Departments.Count > MostDepartments ? $"it takes at most {MostDepartments} departments"
                : problem.LocationDistances is not null ? null
                : most > least * (1 + 1e-9)
                    ? $"it needs departments of equal area, and these range from {Figure.Of(least)} to {Figure.Of(most)}"
                : LocationGrid.Of(problem) is [] ? "no grid of equal locations fits the site within the shape limits"
                : null);
    }

    /// <summary>1 for locations that share a side or, where only distances are known, that are as near as any two.</summary>
    public double[,] Adjacency()
    {
        double nearest = Distances.Cast<double>()
            .Where((distance, at) => distance > 0 && at % (Count + 1) != 0)
            .DefaultIfEmpty()
            .Min();
        return Matrix((k, l) =>
            k != l && (_boxes is null ? Distances[k, l] <= nearest : ShareSide(_boxes[k], _boxes[l])) ? 1 : 0);

        static bool ShareSide(Rectangle a, Rectangle b) => Math.Abs(a.X - b.X) / a.Width + Math.Abs(a.Y - b.Y) / a.Height < 1.5;
    }

    /// <summary>Directed weights as a matrix of the same size as the distances.</summary>
    public double[,] Matrix(IEnumerable<PairWeight> legs)
    {
        var matrix = new double[Count, Count];
        foreach ((int from, int to, double weight) in legs)
        {
            matrix[from, to] += weight;
        }

        return matrix;
    }

    /// <summary>The task's objective, normalised by its exact moments over all assignments.</summary>
    public WeightedObjective Objective(MethodSettings settings) =>
        new(_problem, settings, criteria =>
            [.. criteria.Select(criterion => ExactMoments.Of(Matrix(criterion.Legs), Distances))]);

    public Layout Layout(int[] places) => _boxes is null
        ? new AssignmentLayout(places.Select(place => place + 1))
        : new RectangleLayout(_problem.Departments.Zip(places.Select(place => _boxes[place]), (department, box) =>
            new Placement(department.Id, box.X, box.Y, box.Width, box.Height)));

    private double[,] Matrix(Func<int, int, double> entry) =>
        Matrix(Enumerable.Range(0, Count * Count)
            .Select(at => new PairWeight(at / Count, at % Count, entry(at / Count, at % Count))));
}
