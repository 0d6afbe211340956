namespace LayoutFarm.Search.Engines.Slicing.Trees;

/// <summary>Turns a tree into rectangles in double precision and in the problem's own units.</summary>
internal sealed class SlicingLayout(SlicingModel model)
{
    // Well inside the evaluator's tolerance, and well above rounding.
    private const double Rounding = 1 - 1e-7;

    private readonly double[] _area = new double[2 * model.Leaves];
    private readonly double[] _narrowest = [.. model.Problem.Departments.Select(department => department.NarrowestSide)];
    private readonly Placement[] _placed = new Placement[model.Departments];
    private readonly double _free = Math.Max(0, model.Problem.Site.Area - model.Problem.DepartmentArea);

    public RectangleLayout Of(SlicingTree tree)
    {
        Place(tree);
        return new RectangleLayout(_placed);
    }

    /// <summary>Whether every department keeps its shape limits.</summary>
    public bool Fits(SlicingTree tree)
    {
        Place(tree);
        for (int i = 0; i < _placed.Length; i++)
        {
            double side = Math.Min(_placed[i].Width, _placed[i].Height);
            double? ratio = model.Problem.Departments[i].MaxAspectRatio;
            if (side < _narrowest[i] * Rounding || Math.Max(_placed[i].Width, _placed[i].Height) * Rounding > side * ratio)
            {
                return false;
            }
        }

        return true;
    }

    private void Place(SlicingTree tree)
    {
        double fillers = 0;
        for (int filler = model.Departments; filler < model.Leaves; filler++)
        {
            fillers += tree.Area(filler);
        }

        Sum(tree, tree.Root, _free / Math.Max(1, fillers));
        Place(tree, tree.Root, 0, 0, model.Problem.Site.Width, model.Problem.Site.Height);
    }

    private double Sum(SlicingTree tree, int node, double fillerScale) => _area[node] =
        node < model.Departments ? model.Problem.Departments[node].Area
        : tree.IsLeaf(node) ? tree.Area(node) * fillerScale
        : Sum(tree, tree.Child(node, 0), fillerScale) + Sum(tree, tree.Child(node, 1), fillerScale);

    private void Place(SlicingTree tree, int node, double x, double y, double width, double height)
    {
        if (node < model.Departments)
        {
            _placed[node] = new Placement(model.Problem.Departments[node].Id, x, y, width, height);
        }
        else if (!tree.IsLeaf(node))
        {
            int first = tree.Child(node, 0), second = tree.Child(node, 1);
            double firstShare = _area[first] / _area[node], secondShare = _area[second] / _area[node];
            if (tree.Axis(node) == 0)
            {
                Place(tree, first, x, y, width * firstShare, height);
                Place(tree, second, x + width * firstShare, y, width * secondShare, height);
            }
            else
            {
                Place(tree, first, x, y, width, height * firstShare);
                Place(tree, second, x, y + height * firstShare, width, height * secondShare);
            }
        }
    }
}
