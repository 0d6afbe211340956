using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Found;

/// <summary>A table that was recognised on a sheet.</summary>
/// <param name="corner">Its top left cell.</param>
/// <param name="title">The text that stands alone above it, if any.</param>
internal abstract class FoundTable(SheetCell corner, string? title)
{
    public SheetCell Corner => corner;

    /// <summary>What it is taken for: one of <see cref="Possible"/>, or <see cref="TableKind.Skip"/>.</summary>
    public TableKind Kind { get; set; }

    /// <summary>The kinds that its shape allows, the likeliest first.</summary>
    public abstract IReadOnlyList<TableKind> Possible { get; }

    /// <summary>The texts that may say what it is, the nearest first.</summary>
    public virtual IEnumerable<string> Captions =>
        new[] { Subject, title, corner.Sheet.Name, Path.GetFileNameWithoutExtension(corner.Sheet.File) }.OfType<string>();

    /// <summary>What <c>--table</c> may call it, from the handiest name to the surest.</summary>
    public IEnumerable<string> Names =>
        new[] { corner.Sheet.Name, Path.GetFileName(corner.Sheet.File), title, corner.Sheet.InFlags, corner.InFlags }
            .OfType<string>();

    public string Place => corner is { Row: 0, Column: 0 } ? corner.Sheet.Place : corner.Place;

    /// <summary>The heading that may say what the rows are.</summary>
    protected virtual string Subject => corner.Text;

    /// <summary>The handiest name that none of the other tables has.</summary>
    public string NameAmong(IReadOnlyList<FoundTable> tables) =>
        Names.FirstOrDefault(name => tables.Count(other => other.Names.Contains(name)) == 1) ?? Names.Last();

    /// <summary>The cells that name departments.</summary>
    public abstract IEnumerable<SheetCell> Departments { get; }

    /// <summary>The cells that should hold numbers, which together show the decimal mark.</summary>
    public abstract IEnumerable<SheetCell> Values { get; }
}
