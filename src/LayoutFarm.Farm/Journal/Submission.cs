using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>A submitted study, set beside the edition that its id has now.</summary>
/// <param name="Request">As it came.</param>
/// <param name="Before">That edition; null if there is none.</param>
/// <param name="Recipes">One for each cell, under the revision that its stored runs have if those are as good as new.</param>
internal sealed record Submission(SubmitStudy Request, StudyEdition? Before, RecipeRecord[] Recipes)
{
    public bool SameFiles { get; private init; }

    /// <summary>Whether it asks for every run that the edition's files ask for.</summary>
    public bool Grows { get; private init; }

    /// <summary>Whether it does so, and judges the runs in the same way.</summary>
    public bool SameQuestion { get; private init; }

    /// <summary>Which of the edition's methods have changed.</summary>
    public string? Outdated { get; private init; }

    /// <summary>Whether some of the edition's runs would be in its results no more.</summary>
    public bool Displaces =>
        Before?.Recipes is { } old && (!Grows || old.ExceptBy(Recipes.Select(one => one.Key), one => one.Key).Any());

    /// <summary>The checkpoints of the edition that it displaces.</summary>
    public CheckpointSaved[] Unfinished { get; init; } = [];

    /// <summary>Takes as long as reading the edition's problems.</summary>
    /// <param name="request">As it came.</param>
    /// <param name="before">The edition that its id has now.</param>
    /// <param name="stored">The key of every recipe that the id has had.</param>
    /// <param name="methods">Those of this build.</param>
    public static Submission Of(
        SubmitStudy request, StudyEdition? before, IReadOnlySet<string> stored, IReadOnlyList<ISearchMethod> methods)
    {
        Study study = request.Study;
        StudyBundle? files = before?.Recipes is null ? null : before.Bundle();
        bool same = files?.Digest() == request.Bundle.Digest();
        Study? old = same ? study : files is null ? null : TryRead(files, methods);
        Study? asRun = old is null ? null : before!.Restore(old);
        bool grows = old is not null && (study.Includes(old) || study.Includes(asRun!));
        return new(request, before, [.. study.Cells.Select(cell => RecipeRecord.Of(AsStored(cell.Recipe)))])
        {
            SameFiles = same,
            Grows = grows,
            SameQuestion = grows && study.Analysis.Question == old!.Analysis.Question,
            Outdated = asRun is null ? null : MethodRevision.Changes(asRun),
        };

        Recipe AsStored(Recipe recipe) => stored.Count == 0 || stored.Contains(recipe.Key)
            ? recipe
            : recipe.Equivalents().FirstOrDefault(earlier => stored.Contains(earlier.Key), recipe);
    }

    /// <summary>Null if this build cannot, as when it lacks a user's own method.</summary>
    private static Study? TryRead(StudyBundle bundle, IReadOnlyList<ISearchMethod> methods)
    {
        try
        {
            return StudyFile.ReadStored(bundle, methods);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
