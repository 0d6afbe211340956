using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>Asks about two lists of one kind that may each describe a storey, and would be merged into one floor.</summary>
internal static class StoreyTables
{
    /// <summary>Null if no earlier table gives cause for doubt.</summary>
    public static string? Question(ListTable list, IReadOnlyList<FoundTable> tables)
    {
        if (tables.TakeWhile(table => table != list).OfType<ListTable>()
            .FirstOrDefault(other => other.Kind == list.Kind && MayBeStoreys(other, list)) is not { } first)
        {
            return null;
        }

        TableKind without = list.Kind == TableKind.Departments ? TableKind.Elsewhere : TableKind.Skip;
        return $"is this on another storey than {first.Place}? To leave it out"
            + $"{(without == TableKind.Elsewhere ? ", with the flows to it" : "")}, add {Flag(list, without)}. "
            + $"To leave out the other, add {Flag(first, without)} {Flag(list, list.Kind)}. "
            + $"If both are on one floor, add {Flag(list, list.Kind)}.";

        string Flag(FoundTable table, TableKind kind) => $"--table \"{table.InFlags(tables)}={Keyword.Of(kind)}\"";
    }

    // A storey may be called anything. Only a list of areas beside one of sides, as of machines, has a plainer reason.
    private static bool MayBeStoreys(ListTable first, ListTable second) => first.Kind switch
    {
        TableKind.Departments => IsOfStorey(first) || IsOfStorey(second) || HasAreas(first) == HasAreas(second),
        TableKind.Obstacles or TableKind.Fixed or TableKind.Today => IsOfStorey(first) || IsOfStorey(second),
        _ => false,
    };

    private static bool HasAreas(ListTable list) => list.Headings.Any(heading => heading.IsArea);

    private static bool IsOfStorey(ListTable list) => TableShape.Titles(list).Any(Vocabulary.MentionsStorey);
}
