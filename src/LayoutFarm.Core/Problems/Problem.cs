namespace LayoutFarm;

/// <summary>A plant to lay out: a site, the departments that go on it and the flows between them.</summary>
public sealed record Problem
{
    /// <summary>What reports and drawings call the problem.</summary>
    public string Name { get; init; } = "";

    /// <summary>Where the data came from.</summary>
    public string? Source { get; init; }

    /// <summary>The unit of length, for labels only.</summary>
    public string? Units { get; init; }

    /// <summary>The floor that holds the departments.</summary>
    public required Site Site { get; init; }

    /// <summary>How the distance between two centres is measured.</summary>
    public Distance Distance { get; init; } = Distance.Rectilinear;

    /// <summary>The departments, each with its own id.</summary>
    public required IReadOnlyList<Department> Departments { get; init; }

    /// <summary>The directed flows. Each counts once.</summary>
    public IReadOnlyList<Flow> Flows { get; init; } = [];

    internal bool IsUncertain => Flows.Any(flow => flow.Amount.Sd > 0);

    internal double DepartmentArea => Departments.Sum(department => department.Area);

    /// <summary>Each department's position in <see cref="Departments"/>, by id.</summary>
    internal Dictionary<string, int> IndexById() =>
        Departments.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);

    /// <summary>The problem without its labels, which no result depends on.</summary>
    internal Problem Unlabelled() => this with
    {
        Name = "",
        Source = null,
        Units = null,
        Departments = [.. Departments.Select(department => department with { Name = null })],
    };
}
