using LayoutFarm.Errors;

namespace LayoutFarm;

/// <summary>A constraint that a layout breaks.</summary>
/// <param name="Department">The id of the department at fault; empty if the fault is the whole layout's.</param>
/// <param name="Constraint">
/// <c>site</c>, <c>overlap</c>, <c>obstacle</c>, <c>aisle</c>, <c>column</c>, <c>shape</c> for a rigid one, <c>connected</c> on a
/// grid, <c>access</c> without a door on an aisle, <c>route</c> if it narrows an aisle or has none to another department, or
/// else the key of the problem that it breaks, such as <c>area</c> or <c>apart</c>.
/// </param>
/// <param name="Message">A sentence with the figures.</param>
public sealed record Violation(string Department, string Constraint, string Message)
{
    /// <summary>The floor on which the rule is broken; none where that is the department as a whole.</summary>
    internal IReadOnlyList<Rectangle> Places { get; private init; } = [];

    /// <summary>The message with its departments as data.</summary>
    internal Sentence Wording { get; private init; } = Message;

    /// <summary>Whether the two have the same department, constraint and message.</summary>
    public bool Equals(Violation? other) =>
        (Department, Constraint, Message) == (other?.Department, other?.Constraint, other?.Message);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Department, Constraint, Message);

    internal static Violation Of(Department department, string constraint, Sentence how, params IEnumerable<Rectangle> places) =>
        new Violation(department.Id, constraint, "") { Places = [.. places] }.Worded($"{department.Mention} {how}.");

    internal Violation Worded(Sentence wording) => this with { Message = wording.ToString(), Wording = wording };
}
