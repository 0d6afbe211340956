using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>Notes the columns of a list that nothing read, and asks about one that may change what the list means.</summary>
internal static class UnreadColumns
{
    public static void Account(ListTable list, ReadingNotes notes)
    {
        Heading[] unread = list.Unread();
        foreach (Heading heading in unread.Where(heading => !heading.IsStated))
        {
            string[] values = [.. list.Rows.Select(row => list.At(heading, row)).Where(cell => !cell.IsBlank)
                .Select(cell => cell.Text).Distinct()];
            string? remedy = list.Has(ColumnRole.From) ? AmongFlows(heading, values) : AmongThings(list, heading, values);
            if (remedy is not null)
            {
                throw heading.Cell.Error($"{heading.Quoted} may change what the rows mean. {remedy} "
                    + $"To leave it out, add --column \"{list.InFlags(heading)}=skip\".");
            }
        }

        if (unread is not [])
        {
            string names = string.Join(", ", unread.Select(heading => heading.Quoted));
            notes.Skip(list.Place, $"the column{(unread.Length > 1 ? "s" : "")} {names}.");
        }
    }

    private static string? AmongFlows(Heading heading, string[] values) =>
        values.Count(Vocabulary.SaysSpanOfTime) > 1 ? "Bring all amounts to one span of time."
        : (Vocabulary.SaysBothWays(heading.Cell.Text) && values is not ["0"]) || values.Any(Vocabulary.SaysBothWays)
            ? "Give each direction a row of its own."
        : null;

    private static string? AmongThings(ListTable list, Heading heading, string[] values)
    {
        ColumnRole role = Vocabulary.AlarmIn(heading.Cell.Text);
        bool isNeutral = values is [var only] && only == (role == ColumnRole.Count ? "1" : "0");
        bool isOfThings = list.Kind
            is TableKind.Departments or TableKind.Properties or TableKind.Fixed or TableKind.Today or TableKind.Obstacles;
        Heading? rival = list.Headings.FirstOrDefault(other => other != heading && other.Role == role);
        if (role == ColumnRole.Skip || isNeutral || !isOfThings || (role == ColumnRole.Count && rival is not null))
        {
            return null;
        }

        string instead = rival is null ? "" : $" --column \"{list.InFlags(rival)}=skip\"";
        return heading.Role == role ? "It counts only in a list of departments."
            : $"If it is the {Keyword.Of(role)}, add --column \"{list.InFlags(heading)}={Keyword.Of(role)}\"{instead}.";
    }
}
