using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Spreading;

/// <summary>
/// Clears the small overlaps of a whole sketch at once. Its <see cref="ElasticBoxes"/> are first drawn together by their flows
/// while they harden, which sizes them roughly, and then left to push each other clear.
/// </summary>
internal static class Separator
{
    // Steps, for each department that a push must cross. More size the boxes better, and clear a tighter floor.
    private const int HardeningSteps = 40;
    private const int MostClearingSteps = 60;
    private const double LeastClearingWork = 2e8;

    // How deep the flows press a box into its neighbour at first and at last, in mean sides. Softer boxes slip past each other.
    private const double Softest = 0.015;
    private const double Hardest = 0.0003;

    // Flows are rounded off within this many mean sides.
    private const double Rounding = 0.03;

    // Dense flows change their pull slowly and are dear to gather, so they wait a step for so many links of each department.
    private const int LinksPerWait = 8;

    // Shallower overlaps are what exact sizing leaves too.
    private const double LeastOverlap = 1e-8;

    /// <summary>Changes the sketch, and returns the work that this took, in units of about a nanosecond.</summary>
    /// <param name="floor">What it is a sketch of.</param>
    /// <param name="sketch">Pinned boxes stay.</param>
    /// <param name="work">What is left of the budget. Hardening is hurried to take a third of that at most.</param>
    public static long Separate(FloorModel floor, Sketch sketch, double work)
    {
        var boxes = new ElasticBoxes(floor, sketch);
        var pulls = new FlowPulls(floor);
        int interval = 1 + floor.Links.Length / (LinksPerWait * floor.Count);
        int hardening = boxes.Press() > LeastOverlap
            ? (int)Math.Min(HardeningSteps * floor.Across, work / 3 / (boxes.StepWork + pulls.Work / interval))
            : 0;

        // The pressure in a plant grows with the mean length of its flows.
        double pressure = Math.Max(1, floor.Distances(sketch) / (floor.Count * floor.Side));
        for (int step = 0; step < hardening; step++)
        {
            if (step % interval == 0)
            {
                pulls.Gather(boxes.Boxes, Rounding * floor.Side);
            }

            double depth = floor.Side * Softest * PortableMath.Pow(Hardest / Softest, (double)step / hardening);
            boxes.Yield(pulls, depth / pressure);
            boxes.Press();
        }

        // Clearing may overrun a small budget, since without it there is no layout.
        double most = Math.Max(work, LeastClearingWork);
        for (int step = 0; step < MostClearingSteps * floor.Across && boxes.Work < most && boxes.Press() > LeastOverlap; step++)
        {
            boxes.Yield(pulls, softness: 0);
        }

        for (int box = 0; box < floor.Count; box++)
        {
            sketch.Boxes[box] = sketch.Pinned[box] ? sketch.Boxes[box] : boxes.Boxes[box].Inside(floor.Rules.Rooms[box]);
        }

        return boxes.Work + pulls.Work * hardening / interval;
    }
}
