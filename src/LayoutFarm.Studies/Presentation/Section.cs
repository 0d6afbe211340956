namespace LayoutFarm.Studies.Presentation;

/// <summary>A part of the findings. The report, <c>analysis.json</c> and the table and figure files come from these.</summary>
/// <param name="Key">Its key under <c>notes</c> in <c>analysis.json</c>, in camel case.</param>
/// <param name="Title">Its heading.</param>
internal sealed record Section(string Key, string Title)
{
    /// <summary>When given, it replaces the study's own one-sentence conclusion.</summary>
    public string? Conclusion { get; init; }

    public IReadOnlyList<string> Paragraphs { get; init; } = [];

    /// <summary>The text of a file, shown as it is.</summary>
    public string? Listing { get; init; }

    public IReadOnlyList<Chart> Charts { get; init; } = [];

    public IReadOnlyList<FindingsTable> Tables { get; init; } = [];
}
