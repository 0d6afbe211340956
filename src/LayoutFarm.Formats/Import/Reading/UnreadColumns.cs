using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Notes the columns of a list that nothing read.</summary>
internal static class UnreadColumns
{
    public static void Account(ListTable list, ReadingNotes notes)
    {
        if (list.Unread() is [_, ..] unread)
        {
            string names = string.Join(", ", unread.Select(heading => heading.Quoted));
            notes.Skip(list.Place, $"the column{(unread.Length > 1 ? "s" : "")} {names}.");
        }
    }
}
