using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Results;

/// <summary>Words a flag so that it can be pasted into a shell.</summary>
internal static class Flags
{
    public static string Naming(string flag, params IEnumerable<SheetCell> cells) =>
        string.Join(' ', cells.Select(cell => Argument(cell.Text)).Prepend(flag));

    private static string Argument(string text) =>
        text.All(letter => char.IsLetterOrDigit(letter) || "_-.+/".Contains(letter)) ? text
        : text.AsSpan().ContainsAny("\"$`!\\") ? $"'{text.Replace("'", @"'\''")}'"
        : $"\"{text}\"";
}
