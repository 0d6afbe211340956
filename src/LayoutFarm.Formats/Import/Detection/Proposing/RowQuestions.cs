using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Proposing;

/// <summary>Asks about the rows that a saved mapping leaves open, and about totals that a later export has added.</summary>
internal static class RowQuestions
{
    public static RowMapping[] Settle(TableArea area)
    {
        bool isSaved = area.Mapping.Source is not null;
        OrderedDictionary<string, RowMapping> rows = new(area.Mapping.Rows.Select(row => KeyValuePair.Create(row.Key, row)));
        foreach (int line in area.Lines)
        {
            SheetCell label = area.LabelOf(line);
            RowMapping? row = area.RowMappingOf(line);
            if (row is { Use: null, Question: null } || (row is null && Label.IsTotal(label.Text)))
            {
                string key = row?.Key ?? label.Text;
                rows[key] = !isSaved ? new(key, RowUse.Keep) : new(key, null)
                {
                    Question = $"{label.Place}: is {label.Quoted} a total? If so, add --row \"{label.LabelInFlags}=skip\". "
                        + $"If it counts, add --row \"{label.LabelInFlags}=keep\".",
                };
            }
        }

        return [.. rows.Values];
    }
}
