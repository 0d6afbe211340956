using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Designs;

/// <summary>One combination of levels. Two cells share a recipe when a setting does not apply to their method.</summary>
/// <param name="Index">Its position in <see cref="Study.Cells"/>.</param>
/// <param name="Levels">One level for each of the study's factors.</param>
/// <param name="Problem">The problem with its labels, for drawings.</param>
/// <param name="Recipe">What its runs compute.</param>
internal sealed record Cell(int Index, IReadOnlyList<string> Levels, Problem Problem, Recipe Recipe)
{
    public string Label => Levels.Count > 0 ? string.Join(", ", Levels) : Recipe.Method.Name;
}
