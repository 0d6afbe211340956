using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads lists of rectangles on the floor: parts of the building, fixed departments and today's layout.</summary>
internal static class PlaceReader
{
    /// <summary>
    /// A row's name says whether it is an aisle, a column or an obstacle, or else the mapping does. Without
    /// vehicles a column is an obstacle, so that no department encloses it unasked.
    /// </summary>
    public static string Building(ListTable list, bool hasVehicles, ProblemDraft draft)
    {
        List<LayerKind> kinds = [];
        foreach (ListRow entry in draft.RowsOf(list))
        {
            string? name = list.Labels.Select(entry.Text).ToArray().LastOrDefault(text => text is not null);
            PartKind? named = PartWords.KindIn(name ?? "");
            LayerKind kind = (named ?? list.Parts) switch
            {
                PartKind.Aisles => LayerKind.Aisles,
                PartKind.Columns when hasVehicles => LayerKind.Columns,
                _ => LayerKind.Obstacles,
            };
            draft.Floor.AddPart(kind, entry.Box(), name, entry.Start.Place);
            kinds.Add(kind);
            if (hasVehicles && kind != LayerKind.Obstacles && named is not null && !PartWords.SaysNoMore(name!))
            {
                string meaning = kind == LayerKind.Aisles ? "an aisle, which vehicles drive on"
                    : "a column, which departments may enclose";
                draft.Notes.Assume(entry.Start.Place, $"\"{name}\" is {meaning}. Rename it if it is an obstacle.");
            }
        }

        string[] counts = [.. kinds.CountBy(kind => kind).Select(kind => Figure.Count(kind.Value, Keyword.Of(kind.Key)[..^1]))];
        return counts.Length > 0 ? Figure.List(counts, "and") : "0 obstacles";
    }

    public static string Fixed(ListTable list, ProblemDraft draft)
    {
        foreach (ListRow entry in draft.RowsOf(list))
        {
            draft.Floor.Fix(entry.Id.Text, entry.Box, entry.Id.Place);
        }

        return Figure.Count(list.Rows.Count, "fixed department");
    }

    public static string Today(ListTable list, ProblemDraft draft)
    {
        foreach (ListRow entry in draft.RowsOf(list))
        {
            if (draft.Floor.AddToday(entry.Id.Text, entry.Box, entry.Id.Place) is { } id
                && entry.Number(ColumnRole.MoveCost) is { } cost)
            {
                draft.Departments[id] = draft.Departments[id] with { MoveCost = cost };
            }
        }

        list.PassOver(ColumnRole.Area, ColumnRole.Name);
        return $"today's places of {Figure.Count(list.Rows.Count, "department")}";
    }
}
