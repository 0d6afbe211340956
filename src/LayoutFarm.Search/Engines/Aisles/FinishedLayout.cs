using LayoutFarm.Routing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;

namespace LayoutFarm.Search.Engines.Aisles;

/// <summary>An arrangement as rectangles with doors, routed exactly.</summary>
/// <param name="Layout">What it comes to.</param>
/// <param name="Violations">How many rules that breaks.</param>
/// <param name="Work">What finding out took.</param>
internal sealed record FinishedLayout(RectangleLayout Layout, int Violations, long Work)
{
    // The estimated work for each department: by itself, and of routing from it to one node.
    private const long WorkPerDepartment = 20_000;
    private const long WorkPerNode = 60;

    public static FinishedLayout Of(Arrangement seating)
    {
        AisleModel model = seating.Model;
        Problem problem = model.Problem;
        Rectangle[] boxes = new SliverCloser(model, seating).Boxes();
        RectangleLayout layout = model.HasTravel
            ? RectangleLayout.Of(problem, boxes, DoorChoice.For(
                problem,
                boxes,
                new IReadOnlyList<Door>?[boxes.Length],
                model.Plant.Legs.Select(leg => (leg.A, leg.B, leg.Weight))))
            : new RectangleLayout(problem.Departments.Zip(boxes, (department, box) => new Placement(department.Id, box)));
        int nodes = layout.RoutesIn(problem)?.Graph.Nodes ?? 0;
        return new(layout, layout.Violations(problem).Count(), model.Count * (WorkPerDepartment + WorkPerNode * nodes));
    }
}
