using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>The department that an edit is about, with what its own rules allow.</summary>
internal sealed record Subject(Draft Draft, int Index)
{
    // In place of a shape limit, so that a slip of the mouse makes no hair of a department.
    private const double LongestRatio = 100;

    public Problem Problem => Draft.Problem;

    public Department Department => Problem.Departments[Index];

    public Spot Spot => Draft.Spots[Index];

    public Rectangle Box => Spot.Box;

    public string Title => Problem.Titles()[Index];

    /// <summary>The floor that it keeps as its shape changes: what it has, or what it needs if that is more.</summary>
    public double Area => Math.Max(Box.Area, Department.LeastArea);

    public static Subject Of(Draft draft, int index) => index >= 0 && index < draft.Spots.Count
        ? new(draft, index)
        : throw new InputException($"There is no department number {index} to edit.");

    public InputException Refusal(string predicate) => new($"\"{Title}\" {predicate}.");

    public Subject Movable() =>
        Department.Fixed is null ? this : throw Refusal("is fixed by the problem, so it stays where it is");

    public Subject Flexible() =>
        Movable().Department.Shape is null ? this : throw Refusal("is a rigid machine, so it keeps its sides");

    /// <summary>The side nearest to this that a rectangle of its <see cref="Area"/> may have.</summary>
    public double AllowedSide(double side)
    {
        double narrowest = Math.Max(Department.MinSide ?? 0, Math.Sqrt(Area / (Department.MaxAspectRatio ?? LongestRatio)));
        return Math.Clamp(side, narrowest, Math.Max(narrowest, Area / narrowest));
    }

    /// <summary>The spot pushed back into the site, as far as it fits, unless the department was parked outside.</summary>
    public Spot KeptInside(Spot spot)
    {
        Site site = Problem.Site;
        Rectangle box = spot.Box;
        return box.Overlap(site.Bounds) is null ? spot : spot.In(box with
        {
            X = Math.Max(0, Math.Min(box.X, site.Width - box.Width)),
            Y = Math.Max(0, Math.Min(box.Y, site.Height - box.Height)),
        });
    }
}
