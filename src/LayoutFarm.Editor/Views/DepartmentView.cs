using LayoutFarm.Editor.Drafts;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>One department of a draft, in the colours and words of the saved drawings.</summary>
internal sealed record DepartmentView(
    Rectangle Box, string Fill, string Note, string Area, bool Pinned, Rectangle? Clearance, DoorView[]? Doors, bool DoorsByHand)
{
    public static DepartmentView Of(Draft draft, int index, DrawnDepartment drawn, double traffic)
    {
        Spot spot = draft.Spots[index];
        Problem problem = draft.Problem;
        return new(
            spot.Box,
            Palette.Fill(drawn.Highlight, traffic),
            drawn.Highlight is Highlight.Plain or Highlight.Broken ? drawn.Note : $"{Legend.Word(drawn.Highlight)}, {drawn.Note}",
            $"{Figure.Of(spot.Box.Area)}{(problem.Units is { } unit ? $" {unit}²" : "")}",
            spot.Pinned,
            drawn.Clearance,
            problem.Travel is null ? null : [.. draft.DoorsOf(index).Select(door => new DoorView(door.X, door.Y, door.OneWay))],
            spot.DoorsByHand);
    }
}

/// <summary>A door, whose use is "in", "out" or null for both.</summary>
internal sealed record DoorView(double X, double Y, string? Use);
