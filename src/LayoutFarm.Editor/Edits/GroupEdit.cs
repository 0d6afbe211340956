namespace LayoutFarm.Editor.Edits;

/// <summary>An edit of all the selected departments. The fixed ones among several stay out of it.</summary>
internal abstract record GroupEdit : DepartmentEdit
{
    /// <summary>The positions of those that are selected too.</summary>
    public int[] Others { get; init; } = [];

    protected IEnumerable<Subject> Selected(Subject subject) =>
        Others.Prepend(Department).Distinct().Select(index => Subject.Of(subject.Draft, index));

    protected sealed override Subject[] Named(Subject subject) =>
        Selected(subject).Where(one => one.Department.Fixed is null).ToArray() is [_, ..] movable ? movable : [subject.Movable()];
}
