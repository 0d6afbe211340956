using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>A study as it was submitted and planned. It names its runs in the same way in every later release.</summary>
/// <param name="Stored">Its files, as the journal has them.</param>
/// <param name="Recipes">One for each cell; null in a journal of version 1, until they have been recalled.</param>
/// <param name="Plan">Its rounds so far.</param>
internal sealed record StudyEdition(StudyBundle Stored, RecipeRecord[]? Recipes, RoundsAdded Plan)
{
    /// <inheritdoc cref="StudyRevised.Edition"/>
    public string Id { get; init; } = "";

    /// <summary>The number of the record of its submission.</summary>
    public long Submission { get; init; }

    /// <summary>Once another has taken its place, what its unfinished runs had found by then.</summary>
    public IReadOnlyDictionary<RunKey, Checkpoint>? Unfinished { get; init; }

    /// <summary>The oldest of each method.</summary>
    public MethodRevision[] Revisions => [.. (Recipes ?? [])
        .GroupBy(recipe => recipe.Method, (method, own) => new MethodRevision(method, own.Min(recipe => recipe.Revision)))];

    /// <summary>Its files, as this release reads them. It may take as long as decoding them.</summary>
    public StudyBundle Bundle() => StoredBundle.Migrate(Stored);

    /// <summary>Takes as long as reading its problems.</summary>
    public Study Read(IReadOnlyList<ISearchMethod> methods) => Restore(StudyFile.ReadStored(Bundle(), methods));

    /// <param name="today">What this build reads from the same files.</param>
    public Study Restore(Study today) => today with
    {
        Cells = [.. today.Cells.Select(cell => cell with { Recipe = Recipes![cell.Index].Restore(cell.Recipe) })],
    };
}
