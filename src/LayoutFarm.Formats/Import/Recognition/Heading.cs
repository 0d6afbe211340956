using System.Text.RegularExpressions;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import;

/// <summary>The cell above a column, what it says that the column holds, and the unit of length that it names.</summary>
internal sealed partial record Heading(SheetCell Cell, Role Role, LengthUnit? Unit = null)
{
    public bool IsMeasure => Role is Role.Area or Role.Width or Role.Length or Role.Height or Role.MinSide or Role.X or Role.Y;

    public static Heading Of(SheetCell cell, ImportOptions options)
    {
        string all = Vocabulary.Words(cell.Text);
        string unbracketed = Vocabulary.Words(Brackets().Replace(cell.Text, " "));
        (string before, LengthUnit? unit) = LengthUnit.Split(all);
        (string bare, LengthUnit? earlierUnit) = LengthUnit.Split(unbracketed);
        Role role = options.RoleOf(cell.Text)
            ?? (before == "" && unit is not null && all != unit.Symbol && all.AsSpan().ContainsAny('2', 'q') ? Role.Area
                : new[] { all, before, bare }.Distinct().Select(Vocabulary.RoleOf).FirstOrDefault(found => found != Role.Skip));
        return new(cell, role, unit ?? earlierUnit);
    }

    [GeneratedRegex(@"[(\[（][^()\[\]]*[)\]）]")]
    private static partial Regex Brackets();
}
