using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>The cell above a column, what it says that the column holds, and the unit of length that it names.</summary>
internal sealed partial record Heading(SheetCell Cell, ColumnRole Role, LengthUnit? Unit = null)
{
    public bool IsMeasure => Role is ColumnRole.Area or ColumnRole.Width or ColumnRole.Length or ColumnRole.Height
        or ColumnRole.MinSide or ColumnRole.X or ColumnRole.Y or ColumnRole.AisleWidth;

    /// <summary>The unit that a cell ends in, such as one in a row of units below the headings.</summary>
    public static LengthUnit? UnitIn(SheetCell cell) => LengthUnit.Split(Vocabulary.Words(cell.Text)).Unit;

    public static Heading Of(SheetCell cell, ImportOptions options)
    {
        string all = Vocabulary.Words(cell.Text);
        string unbracketed = Vocabulary.Words(Brackets().Replace(cell.Text, " "));
        (string before, LengthUnit? unit) = LengthUnit.Split(all);
        (string bare, LengthUnit? earlierUnit) = LengthUnit.Split(unbracketed);
        ColumnRole role = options.RoleOf(cell.Text)
            ?? (before == "" && unit is not null && all != unit.Symbol && all.AsSpan().ContainsAny('2', 'q') ? ColumnRole.Area
                : new[] { all, before, bare }.Distinct().Select(Vocabulary.RoleOf)
                    .FirstOrDefault(found => found != ColumnRole.Skip));
        return new(cell, role, unit ?? earlierUnit);
    }

    [GeneratedRegex(@"[(\[（][^()\[\]]*[)\]）]")]
    private static partial Regex Brackets();
}
