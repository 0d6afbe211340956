namespace LayoutFarm.Search.Sizing.Boxes;

/// <summary>
/// The gap that each pair of boxes must keep along x or y, for clearances and separations. A separation could also be kept on the
/// diagonal, which this does not find.
/// </summary>
internal sealed class PairMargins
{
    private readonly int _movable;
    private readonly int _boxes;
    private readonly double[] _margins;

    /// <param name="problem">The plant.</param>
    /// <param name="order">The department of each box, those that can move first. Obstacles, aisles and columns follow.</param>
    /// <param name="movable">How many can move.</param>
    /// <param name="boxes">How many boxes there are in all.</param>
    public PairMargins(Problem problem, int[] order, int movable, int boxes)
    {
        _movable = movable;
        _boxes = boxes;
        _margins = new double[movable * boxes];
        Site site = problem.Site;
        int firstAisle = order.Length + site.Obstacles.Count;
        int firstColumn = firstAisle + site.Aisles.Count;
        ILookup<(string, string), double> apart = problem.Apart.ToLookup(rule => (rule.A, rule.B), rule => rule.Distance);
        for (int first = 0; first < movable; first++)
        {
            Department department = problem.Departments[order[first]];
            for (int second = first + 1; second < boxes; second++)
            {
                double margin = second < order.Length ? Between(department, problem.Departments[order[second]])
                    : second < firstAisle ? department.Clearance
                    : second < firstColumn || department.Shape is not null ? 0
                    : double.NegativeInfinity;
                _margins[first * boxes + second] = margin / site.LongSide;
            }
        }

        double Between(Department a, Department b) =>
            apart[(a.Id, b.Id)].Concat(apart[(b.Id, a.Id)]).Append(a.Clearance).Append(b.Clearance).Max();
    }

    /// <summary>For a box that can move and a later one. It is minus infinity where the first may cover the second.</summary>
    public double this[int first, int second] => _margins[first * _boxes + second];

    /// <summary>Lists the pairs that fall short of their gap by more than the slack.</summary>
    public void FindTooNear(ReadOnlySpan<Box> boxes, double slack, List<(int First, int Second)> pairs)
    {
        pairs.Clear();
        for (int first = 0; first < _movable; first++)
        {
            for (int second = first + 1; second < _boxes; second++)
            {
                if (boxes[first].Gap(boxes[second]) < this[first, second] - slack)
                {
                    pairs.Add((first, second));
                }
            }
        }
    }
}
