using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Edits;

namespace LayoutFarm.Tests.Editor.Support;

/// <summary>
/// A hall of 40 x 20 with a row of four along its lower wall, and a fifth against the upper one. Its step is 0.2.
/// </summary>
internal static class Shop
{
    public const int Dock = 0;
    public const int Store = 1;
    public const int Weld = 2;
    public const int Press = 3;
    public const int Paint = 4;

    public static Problem Plant { get; } = new()
    {
        Name = "Shop",
        Units = "m",
        Site = new(40, 20),
        Travel = new(3),
        Departments =
        [
            new("dock", 24) { Fixed = new(0, 0, 4, 6) },
            new("store", 48) { Name = "Steel store", MaxAspectRatio = 3 },
            new("weld", 30) { Name = "Welding", MinSide = 3 },
            Department.Rigid("press", 6, 4) with { Doors = [new(1, 4, DoorUse.In), new(5, 4, DoorUse.Out)] },
            new("paint", 50) { MaxAspectRatio = 4 },
        ],
        Flows = [new("dock", "store", 10), new("store", "weld", 5), new("weld", "press", 2), new("press", "paint", 1)],
    };

    /// <summary>With distances from centre to centre.</summary>
    public static Problem Open { get; } = Plant with { Travel = null };

    public static RectangleLayout Layout { get; } = new(
    [
        new("dock", 0, 0, 4, 6),
        new("store", 4, 0, 8, 6),
        new("weld", 12, 0, 5, 6),
        new("press", 22, 0, 6, 4),
        new("paint", 20.13, 15, 10, 5),
    ]);

    public static Draft Routed => Draft.Of(Plant, Layout);

    public static Draft Plain => Draft.Of(Open, Layout);

    public static Draft After(this Draft draft, params Edit[] edits) =>
        edits.Aggregate(draft, (before, edit) => before.With(edit.Apply(before).Spots));

    public static string Refusal(this Draft draft, Edit edit) => Assert.Throws<InputException>(() => edit.Apply(draft)).Message;

    public static void AssertAt(this Draft draft, int department, double x, double y, double width, double height) =>
        Assert.True(
            draft.Spots[department].Box.Difference(new(x, y, width, height)) < 1e-9, $"It is {draft.Spots[department].Box}.");

    public static Edit RandomEdit(Random random)
    {
        int department = random.Next(Plant.Departments.Count);
        double x = 44 * random.NextDouble() - 2;
        double y = 24 * random.NextDouble() - 2;
        short steps = (short)random.Next(-10, 11);
        int[] others = [random.Next(Plant.Departments.Count), random.Next(Plant.Departments.Count)];
        Edit[] edits =
        [
            new Move(x, y, random.Next(2)) { Department = department },
            new Nudge(steps, 0) { Department = department },
            new Resize(random.Next(2) == 0, random.Next(2) == 0, x, y, random.Next(2)) { Department = department },
            new Reshape(random.Next(2) == 0, Steps: steps) { Department = department },
            new Move(x, y, random.Next(2)) { Department = department, Others = others },
            new Move(x, 0.2, Reach: 0.5) { Department = department },
            new Align(random.Next(2) == 0, random.Next(2) == 0) { Department = department, Others = others },
            new Tidy(),
            new Turn { Department = department },
            new Swap(others[0], Alone: steps > 0) { Department = department },
            new TogglePin { Department = department },
            new MoveDoor(random.Next(2), x, y, random.Next(2)) { Department = department },
            new NudgeDoor(random.Next(2), 0, steps) { Department = department },
            new AddDoor { Department = department },
            new RemoveDoor(random.Next(2)) { Department = department },
            new ChooseDoors { Department = department },
        ];
        return edits[random.Next(edits.Length)];
    }
}
