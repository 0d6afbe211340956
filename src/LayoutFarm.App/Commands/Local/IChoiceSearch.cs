using System.CommandLine;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.App.Commands.Local;

/// <summary>A <c>solve</c> that gives several layouts to choose from.</summary>
internal interface IChoiceSearch
{
    /// <summary>The flag that asks for it.</summary>
    Option Option { get; }

    IReadOnlyList<ISearchMethod> Methods { get; }

    /// <summary>Prints and saves what was found; false if nothing was feasible.</summary>
    bool Show(Searched searched, bool json, string? folder);
}

/// <summary>A search that is over.</summary>
/// <param name="Task">What was asked for.</param>
/// <param name="Islands">What they ended with.</param>
/// <param name="Stopped">Whether it was interrupted.</param>
internal sealed record Searched(SearchTask Task, IslandOutcome[] Islands, bool Stopped)
{
    public LayoutRecord Record(Layout layout) => new(Task.Problem, layout)
    {
        Method = Task.Method.Name,
        Search = Task.Method.RouteOf(Task),
        Seed = Task.Seed,
        Evaluations = Islands.Sum(island => island.Evaluations),
        Repeatable = Task.Budget.TimeLimit is null && !Stopped,
    };
}
