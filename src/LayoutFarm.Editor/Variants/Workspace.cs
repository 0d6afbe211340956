using System.Collections.Immutable;
using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Variants;

/// <summary>The variants of one problem, and which of them is on the page.</summary>
internal sealed record Workspace(ImmutableList<Variant> Variants, char ActiveLetter)
{
    public const char FirstLetter = 'A';
    public const int MostVariants = 26;
    public const int LongestName = 60;

    public static Workspace Empty { get; } = new([new(FirstLetter)], FirstLetter);

    public Variant Active => Find(ActiveLetter);

    public Variant Find(char letter) =>
        Variants.Find(variant => variant.Letter == letter) ?? throw new InputException($"There is no variant {letter}.");

    public Workspace With(Variant changed) =>
        this with { Variants = Variants.ConvertAll(variant => variant.Letter == changed.Letter ? changed : variant) };

    public Workspace Showing(char letter) => this with { ActiveLetter = Find(letter).Letter };

    /// <summary>Shows a layout from a file: the variant that began as that or has come to it, or else a new one.</summary>
    /// <param name="draft">The layout.</param>
    /// <param name="name">That of a new variant.</param>
    public Workspace Opening(Draft draft, string name = "")
    {
        if (Variants.OrderBy(variant => variant.Letter != ActiveLetter)
            .FirstOrDefault(variant => variant.Source == draft.Digest || variant.Draft?.Digest == draft.Digest) is { } known)
        {
            return Showing(known.Letter);
        }

        Workspace ready = Active is { Draft: null, Shelved: null } ? this : Adding(new Variant(FreeLetter()));
        return ready.With(ready.Active.BeginningWith(draft) with
        {
            Source = draft.Digest,
            Name = name is "" ? ready.Active.Name : name[..Math.Min(name.Length, LongestName)],
        });
    }

    /// <summary>Shows a new variant, without a layout, in place of one that is shelved.</summary>
    public Workspace OffTheShelf() => Active.Shelved is null ? this : Adding(new Variant(FreeLetter()));

    /// <summary>Goes on in a copy of the variant on the page.</summary>
    public Workspace Branched() => Active.Draft is { } draft
        ? Adding(new Variant(FreeLetter()).BeginningWith(draft) with { Source = Active.Source })
        : throw new InputException("There is no layout to copy yet.");

    public Workspace Renamed(string name) => name.Trim() is { Length: <= LongestName } trimmed
        ? With(Active with { Name = trimmed })
        : throw new InputException($"A variant's name may have up to {LongestName} characters.");

    public Workspace WithoutActive() => Variants.RemoveAll(variant => variant.Letter == ActiveLetter) is [.., var last] rest
        ? new(rest, last.Letter)
        : throw new InputException("The only variant cannot be deleted.");

    private Workspace Adding(Variant variant) => new([.. Variants.Append(variant).OrderBy(one => one.Letter)], variant.Letter);

    private char FreeLetter() => Variants.Count < MostVariants
        ? Enumerable.Range(FirstLetter, MostVariants).Select(code => (char)code)
            .Except(Variants.Select(one => one.Letter)).First()
        : throw new InputException($"There may be up to {MostVariants} variants. Delete one first.");
}
