using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>What one pass over the sheets goes by, and where it says what it made of them.</summary>
internal sealed record ScanContext(ImportOptions Options, Roster Roster, ReadingNotes Notes)
{
    /// <summary>Whether the tables only place the departments of a problem that is known.</summary>
    public bool IsLayout { get; init; }

    /// <summary>Whether these cells lie outside the user's mapping, so that whatever is found in them is a question.</summary>
    public bool IsUnmapped { get; init; }

    /// <summary>The questions about rows that may be totals, by the place of each label.</summary>
    public Dictionary<string, string> RowQuestions { get; init; } = [];
}
