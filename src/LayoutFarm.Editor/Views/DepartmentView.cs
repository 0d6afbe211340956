using LayoutFarm.Editor.Drafts;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>One department of a draft, in the colours and words of the saved drawings.</summary>
internal sealed record DepartmentView(
    Rectangle Box, string Fill, string Note, string Area, bool Pinned, Rectangle? Clearance, DoorView[]? Doors, bool DoorsByHand)
{
    /// <summary>Where it stands today, if it has left that place.</summary>
    public Rectangle? Today { get; init; }

    public static DepartmentView Of(Draft draft, int index, DrawnDepartment drawn, string fill)
    {
        Spot spot = draft.Spots[index];
        Problem problem = draft.Problem;
        Rectangle? today = draft.Evaluation.LifeCycle.Moves.FirstOrDefault(move => move.Department == index)?.From;
        double price = today is null ? 0 : problem.Departments[index].MoveCost.Mean;
        return new(
            spot.Box,
            fill,
            price > 0 ? $"move: {Figure.Brief(price, problem.Currency)}"
                : drawn.Highlight is Highlight.Plain or Highlight.Broken
                    ? drawn.Note
                    : $"{Legend.Word(drawn.Highlight)}, {drawn.Note}",
            $"{Figure.Brief(spot.Box.Area)}{(problem.Units is { } unit ? $" {unit}²" : "")}",
            spot.Pinned,
            drawn.Clearance,
            problem.Travel is null ? null : [.. draft.DoorsOf(index).Select(door => new DoorView(door.X, door.Y, door.OneWay))],
            spot.DoorsByHand)
        {
            Today = today,
        };
    }
}

/// <summary>A door, whose use is "in", "out" or null for both.</summary>
internal sealed record DoorView(double X, double Y, string? Use);
