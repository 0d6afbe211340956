using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Analysis;

/// <summary>Parts the factors into a run's task, which goes down a table, and who does it, which goes across.</summary>
internal static class Crosstab
{
    /// <summary>The positions of the method and its settings. Without any, the changes to the task compete.</summary>
    /// <param name="factors">The names of all factors.</param>
    /// <param name="problem">The position of that of the problems, if there is one.</param>
    public static int[] Across(IReadOnlyList<string> factors, int? problem)
    {
        int[] others = [.. Enumerable.Range(0, factors.Count).Where(i => i != problem && factors[i] != Factor.Problem)];
        int[] rivals = [.. others.Where(i => factors[i] != Factor.Budget && !ProblemEdits.Has(factors[i]))];
        return rivals is [] ? others : rivals;
    }

    /// <summary>The key of the level across that has a name: its label, or its bare values. Null if none has.</summary>
    /// <param name="name">As the user gave it.</param>
    /// <param name="factors">The names of all factors.</param>
    /// <param name="problem">The position of that of the problems, if there is one.</param>
    /// <param name="cells">The levels of each cell.</param>
    public static string? Find(string name, IReadOnlyList<string> factors, int? problem, IEnumerable<IReadOnlyList<string>> cells)
    {
        int[] across = Across(factors, problem);
        return new[] { StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase }
            .SelectMany(comparison => cells.Where(cell => Label(factors, across, cell).Equals(name, comparison)
                || string.Join(", ", across.Select(i => cell[i])).Equals(name, comparison)))
            .Select(cell => Observation.KeyOf(cell, across))
            .FirstOrDefault();
    }

    /// <summary>The same, but a name that no level has is refused at this place.</summary>
    public static string Require(
        string name, IReadOnlyList<string> factors, int? problem, IEnumerable<IReadOnlyList<string>> cells, string place) =>
        Find(name, factors, problem, cells) ?? throw new InputException(place, Suggestion.Unknown(
            name, "a level", cells.Select(cell => Label(factors, Across(factors, problem), cell)).Distinct()));

    private static string Label(IReadOnlyList<string> factors, int[] across, IReadOnlyList<string> cell) =>
        string.Join(", ", across.Select(i => Level.Label(factors[i], cell[i])));
}
