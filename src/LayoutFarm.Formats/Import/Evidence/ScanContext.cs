using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>What one pass over the sheets goes by, and where it says what it made of them.</summary>
internal sealed record ScanContext(ImportOptions Options, Roster Roster, ReadingNotes Notes);
