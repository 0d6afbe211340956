using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Core.Routing;

/// <summary>
/// Seeded floors in whole units, so that many gaps are exactly one aisle wide, with layouts that may break any rule.
/// </summary>
internal static class RandomFloors
{
    public static (Problem Problem, RectangleLayout Layout) Make(int seed, bool rules = false, double unit = 1)
    {
        var rng = Rng.For(seed, "floors");
        int width = 14 + rng.Below(8);
        int height = 10 + rng.Below(8);
        List<Rectangle> taken = [];
        Rectangle[] boxes = [.. Enumerable.Range(0, 3 + rng.Below(4)).Select(_ => Clear(2, 3))];
        var site = new Site(width * unit, height * unit) { Obstacles = Parts(3), Columns = Parts(1), Aisles = Parts(3) };
        Department[] departments = [.. boxes.Select((box, i) => rules ? Ruled($"d{i}", box) : new($"d{i}", box.Area))];
        var problem = new Problem
        {
            Site = site,
            Travel = new Travel(unit * (1 + rng.Below(2))),
            Departments = departments,
            Apart = rules ? [new("d0", "d1", unit * rng.Below(5))] : [],
            Flows = [.. departments.SelectMany(from =>
                departments.Where(_ => rng.Coin()).Select(to => new Flow(from.Id, to.Id, 1 + rng.Below(9))))],
        };
        return (problem, RectangleLayout.Of(problem, boxes, [.. boxes.Select(Doors)]));

        Rectangle Any(int least, int more)
        {
            int w = least + rng.Below(more);
            int h = least + rng.Below(more);
            return new(unit * rng.Below(width - w + 1), unit * rng.Below(height - h + 1), unit * w, unit * h);
        }

        Rectangle Clear(int least, int more)
        {
            taken.Add(Enumerable.Range(0, 200).Select(_ => Any(least, more))
                .First(box => taken.All(other => box.Gap(other) > -unit / 2)));
            return taken[^1];
        }

        Rectangle[] Parts(int size) =>
            [.. Enumerable.Range(0, rng.Below(3)).Select(_ => rules && rng.Below(6) == 0 ? Any(1, size) : Clear(1, size))];

        Department Ruled(string id, Rectangle box) => rng.Below(12) switch
        {
            0 => Department.Rigid(id, box.Height, box.Width) with { Turn = false },
            1 or 2 or 3 => Department.Rigid(id, box.Width, box.Height),
            4 => new(id, box.Area) { Clearance = unit },
            5 => new(id, box.Area) { Within = new(0, 0, unit * (width - rng.Below(4)), unit * height) },
            6 => new(id, box.Area) { MaxDoors = 1 },
            _ => new(id, box.Area),
        };

        // Corners included.
        IReadOnlyList<Door> Doors(Rectangle box) => [.. Enumerable.Range(0, rng.Below(8) > 0 ? 2 : 1).Select(_ =>
        {
            var use = rng.Below(8) switch { 0 => DoorUse.In, 1 => DoorUse.Out, _ => DoorUse.Both };
            return rng.Coin()
                ? new Door(box.X + Along(box.Width), rng.Coin() ? box.Y : box.Top, use)
                : new Door(rng.Coin() ? box.X : box.Right, box.Y + Along(box.Height), use);
        })];

        double Along(double wall) => unit / 2 * rng.Below((int)Math.Round(2 * wall / unit) + 1);
    }
}
