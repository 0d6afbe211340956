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
        bool isOfThings = list.Kind
            is TableKind.Departments or TableKind.Properties or TableKind.Fixed or TableKind.Today or TableKind.Obstacles;
        foreach (Heading heading in unread.Where(heading => isOfThings && !heading.IsStated))
        {
            ColumnRole role = Vocabulary.AlarmIn(heading.Cell.Text);
            string neutral = role == ColumnRole.Count ? "1" : "0";
            if (role != ColumnRole.Skip
                && !list.Headings.Any(other => other != heading && other.Role == role && role == ColumnRole.Count)
                && list.Rows.Select(row => list.At(heading, row)).Any(cell => !cell.IsBlank && cell.Text != neutral))
            {
                string read = heading.Role == role ? "It counts only in a list of departments. "
                    : $"If it is the {Keyword.Of(role)}, add --column \"{list.InFlags(heading)}={Keyword.Of(role)}\". ";
                throw heading.Cell.Error($"{heading.Quoted} may change what the rows mean. "
                    + $"{read}To leave it out, add --column \"{list.InFlags(heading)}=skip\".");
            }
        }

        if (unread is not [])
        {
            notes.Skip(list.Place,
                $"the column{(unread.Length > 1 ? "s" : "")} {string.Join(", ", unread.Select(one => one.Quoted))}.");
        }
    }
}
