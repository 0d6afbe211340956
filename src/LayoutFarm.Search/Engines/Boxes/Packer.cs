using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes;

/// <summary>
/// The last resort where boxes have jammed: packs them from one end of the site, in the order that they have along it. Each goes
/// as far back as it can.
/// </summary>
internal static class Packer
{
    // Its work grows with the cube of the departments.
    private const int MostDepartments = 300;

    private const double Rounding = 1e-12;

    /// <summary>The result may not fit the site, or keep its gaps. A larger plant stays as it is.</summary>
    public static RectangleLayout Pack(Plant plant, RectangleLayout attempt)
    {
        var floor = FloorModel.Of(plant);
        Sketch sketch = floor.SketchOf(attempt);
        bool upright = floor.Height > floor.Width;
        ILookup<bool, int> stays = Enumerable.Range(0, floor.BoxCount).ToLookup(Stays);
        Box[] boxes = [.. sketch.Boxes.Select((box, i) => Laid(Stays(i) ? box : floor.Shapes[i].Fit(box)))];
        List<int> placed = [.. stays[true].OrderBy(i => boxes[i].Left)];
        foreach (int i in floor.Count > MostDepartments ? [] : stays[false].OrderBy(i => boxes[i].Left).ToArray())
        {
            Box room = Laid(floor.Rules.Rooms[i]);
            boxes[i] = placed.Select(other => boxes[other].Top + floor.Rules.Margin(i, other)).Prepend(room.Bottom).Distinct()
                .Select(bottom => Slid(i, (boxes[i] with { X = room.Left, Y = bottom + boxes[i].HalfHeight }).Inside(room)))
                .MinBy(box => box.X);
            placed.Insert(placed.Count(other => boxes[other].Left < boxes[i].Left), i);
            sketch.Boxes[i] = Laid(boxes[i]);
        }

        return floor.LayoutOf(sketch);

        bool Stays(int i) => i >= floor.Count || sketch.Pinned[i];

        Box Laid(Box box) => upright ? box.Transposed : box;

        Box Slid(int i, Box box)
        {
            foreach (int other in placed)
            {
                double margin = floor.Rules.Margin(i, other);
                bool blocked = box.Gap(boxes[other]) < margin - Rounding;
                box = blocked ? box with { X = boxes[other].Right + margin + box.HalfWidth } : box;
            }

            return box;
        }
    }
}
