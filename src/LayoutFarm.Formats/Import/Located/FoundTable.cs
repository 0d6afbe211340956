using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>A table on a sheet.</summary>
/// <param name="corner">Its top left cell.</param>
/// <param name="title">The text that stands alone above it, if any.</param>
internal abstract class FoundTable(SheetCell corner, string? title)
{
    public SheetCell Corner => corner;

    public string? Title => title;

    public TableKind Kind { get; set; }

    /// <summary>What detection cannot tell of its kind.</summary>
    public string? Question { get; set; }

    /// <summary>What <c>--table</c> may call it, from the handiest name to the surest.</summary>
    public IEnumerable<string> Names => NamesOf(corner, title);

    /// <summary>Whether what it says goes into the problem.</summary>
    public bool IsRead => Kind is not (TableKind.Skip or TableKind.Elsewhere);

    public string Place => corner is { Row: 0, Column: 0 } ? corner.Sheet.Place : corner.Place;

    /// <summary>The cells that name departments.</summary>
    public abstract IEnumerable<SheetCell> Departments { get; }

    /// <summary>The cells that should hold numbers, which together show the decimal mark.</summary>
    public abstract IEnumerable<SheetCell> Values { get; }

    public static IEnumerable<string> NamesOf(SheetCell corner, string? title) =>
        new[] { corner.Sheet.Name, corner.Sheet.FileInFlags, title, corner.Sheet.InFlags, corner.InFlags }.OfType<string>();

    /// <summary>The handiest name that none of the other tables has.</summary>
    public string NameAmong(IReadOnlyList<FoundTable> tables) =>
        Names.FirstOrDefault(name => tables.Count(other => other.Names.Contains(name)) == 1) ?? Names.Last();

    /// <summary>A name for <c>--table</c> that means no other table, and no other sheet.</summary>
    public string InFlags(IReadOnlyList<FoundTable> tables) =>
        tables.Count(other => other.Names.Contains(corner.Sheet.ShortestInFlags)) == 1 ? corner.Sheet.ShortestInFlags
        : corner.InFlags;
}
