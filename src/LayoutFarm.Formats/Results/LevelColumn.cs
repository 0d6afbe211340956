using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Results;

/// <summary>A factor or a block of a table of runs. Nothing in it depends on the order of the rows.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Levels">One for each row. Every spelling of a name becomes its most usual one.</param>
internal sealed record LevelColumn(string Name, string[] Levels)
{
    public static LevelColumn Of(SheetTable table, SheetCell heading)
    {
        string[] texts = [.. table.Below(heading).Select(cell =>
            cell.IsEmpty ? throw cell.Error($"the {heading.Text} of this run is missing.")
            : cell.Text.Contains('\uFFFD')
                ? throw cell.Error($"{cell.Quoted} holds a damaged character, and would be a level of its own. Retype it.")
            : cell.Text)];
        var usual = texts.CountBy(text => text).GroupBy(spelling => Label.Key(spelling.Key)).SelectMany(spellings =>
        {
            string name = spellings.AggregateBy(one => Label.Composed(one.Key), 0, (count, one) => count + one.Value)
                .OrderByDescending(one => one.Value)
                .ThenBy(one => one.Key, StringComparer.Ordinal)
                .First().Key;
            return spellings.Select(spelling => KeyValuePair.Create(spelling.Key, name));
        }).ToDictionary();
        return new(heading.Text, Array.ConvertAll(texts, text => usual[text]));
    }

    /// <summary>The combinations of several columns as one, as a problem may be known by its family and its size.</summary>
    public static LevelColumn Of(SheetTable table, IReadOnlyList<SheetCell> headings)
    {
        LevelColumn[] columns = [.. headings.Select(heading => Of(table, heading))];
        return columns is [var only] ? only : new(
            string.Join(", ", columns.Select(column => column.Name)),
            [.. table.Rows.Select((_, row) => string.Join(", ", columns.Select(column => column.Levels[row])))]);
    }

    /// <summary>Each row's level by its place among all of them, in which 9 comes before 10.</summary>
    public int[] Numbers()
    {
        var places = Levels.Distinct().OrderBy(level => level.Length).ThenBy(level => level, StringComparer.Ordinal).Index()
            .ToDictionary(level => level.Item, level => level.Index);
        return Array.ConvertAll(Levels, level => places[level]);
    }
}
