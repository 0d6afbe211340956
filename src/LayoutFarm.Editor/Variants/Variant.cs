using System.Collections.Immutable;
using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Variants;

/// <summary>One line of work: a draft, and the steps that lead back from it and forward.</summary>
/// <param name="Letter">What tells it from the others, and names its files.</param>
internal sealed record Variant(char Letter)
{
    // Every edit stores the whole history, so a longer one would slow each.
    private const int MostSteps = 200;
    private const int MostSpots = 10_000;

    /// <summary>What the planner calls it; empty for nothing but its letter.</summary>
    public string Name { get; init; } = "";

    /// <summary>Null until a search has found something.</summary>
    public Draft? Draft { get; init; }

    /// <summary>All that was stored of it, for as long as that does not fit the problem. Meanwhile it has no draft.</summary>
    public StoredVariant? Shelved { get; init; }

    /// <summary>What it began as.</summary>
    public Draft? Opening { get; init; }

    /// <summary>What it was before the latest change. It is not stored.</summary>
    public Draft? Previous { get; init; }

    /// <summary>The steps that undo, the next one last.</summary>
    public ImmutableList<Step> Undo { get; init; } = [];

    public ImmutableList<Step> Redo { get; init; } = [];

    /// <summary>The digest of the layout file that it stems from, if there is one.</summary>
    public string? Source { get; init; }

    /// <summary>The digests of its files as they were last saved, which tell them from files that others wrote.</summary>
    public IReadOnlyList<string> Written { get; init; } = [];

    public string Title => Name.Length > 0 ? $"{Letter}: {Name}" : $"Variant {Letter}";

    /// <summary>The variant with a draft that has no past.</summary>
    public Variant BeginningWith(Draft draft) => this with { Draft = draft, Opening = draft };

    public Variant After(Step step)
    {
        if (step.Spots.All(Draft!.Spots.Contains))
        {
            return this;
        }

        return step.Repeats && Redo is [] && Undo is [.., { Repeats: true } last] && last.Label == step.Label
            ? Taking(step) with { Previous = Previous }
            : Taking(step) with { Undo = Trimmed(Undo.Add(Reverse(step))), Redo = [] };
    }

    public Variant Undone() => Undo is [.., var step]
        ? Taking(step) with { Undo = Undo.RemoveAt(Undo.Count - 1), Redo = Redo.Add(Reverse(step)) }
        : this;

    public Variant Redone() => Redo is [.., var step]
        ? Taking(step) with { Redo = Redo.RemoveAt(Redo.Count - 1), Undo = Undo.Add(Reverse(step)) }
        : this;

    // The oldest steps become one, so that undoing always leads back to the start.
    private static ImmutableList<Step> Trimmed(ImmutableList<Step> steps)
    {
        int spots = 0;
        int kept = steps.Reverse().Take(MostSteps).TakeWhile(step => (spots += step.Spots.Count) <= MostSpots).Count();
        int oldest = steps.Count - Math.Max(1, kept - 1);
        return kept == steps.Count || oldest < 2 ? steps : steps.RemoveRange(0, oldest).Insert(
            0, new("all earlier changes", [.. steps.Take(oldest).SelectMany(step => step.Spots).DistinctBy(spot => spot.Id)]));
    }

    private Variant Taking(Step step) => this with { Draft = Draft!.With(step.Spots), Previous = Draft };

    private Step Reverse(Step step)
    {
        HashSet<string> changed = [.. step.Spots.Select(spot => spot.Id)];
        return step with { Spots = [.. Draft!.Spots.Where(spot => changed.Contains(spot.Id))] };
    }
}
