using System.Text.RegularExpressions;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>The letters of Muther's relationship chart, alone or followed by reason codes, as in "A/1" or "E (2, 3)".</summary>
internal static partial class RatingText
{
    public static char? Letter(SheetCell cell) => cell.Value is string text && Rated().IsMatch(text) ? text[0] : null;

    [GeneratedRegex(@"^[AEIOUXaeioux]([ /,:(-]*[0-9][0-9 ,;/)]*)?$")]
    private static partial Regex Rated();
}
