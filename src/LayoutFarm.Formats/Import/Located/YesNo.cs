using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>The ways in which people tick a box in a table.</summary>
internal static class YesNo
{
    /// <summary>Null if the cell says neither.</summary>
    public static bool? In(SheetCell cell) => Label.Key(cell.Text) switch
    {
        "yes" or "y" or "true" or "1" or "x" or "✓" or "ja" or "wahr" or "oui" or "sí" => true,
        "no" or "n" or "false" or "0" or "nein" or "falsch" or "non" => false,
        _ => null,
    };

    /// <summary>Whether a column says yes and no, and not only 0, which may as well be an angle.</summary>
    public static bool AreAll(IEnumerable<SheetCell> cells) =>
        cells.All(cell => In(cell) is not null) && cells.Any(cell => cell.Text != "0");

    /// <summary>What a word such as "Movable" says of being fixed; null if it is no such word.</summary>
    public static bool? FixedIn(SheetCell cell) => Label.Key(cell.Text) switch
    {
        "fixed" or "locked" => true,
        "movable" or "moveable" or "free" or "flexible" => false,
        _ => null,
    };

    /// <summary>Null if the cell is blank.</summary>
    public static bool? Read(SheetCell cell) =>
        cell.IsBlank ? null : In(cell) ?? throw cell.Error($"{cell.Quoted} is neither yes nor no.");
}
