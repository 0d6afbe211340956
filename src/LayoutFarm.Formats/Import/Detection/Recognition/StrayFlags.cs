using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>A flag that matches nothing would leave the user believing that it took effect.</summary>
internal static class StrayFlags
{
    // More names would find a misspelt one further on, and slow the error for a huge sheet.
    private const int MostCompared = 1_000;

    /// <param name="options">The flags.</param>
    /// <param name="sheets">Those of all the files.</param>
    /// <param name="tables">Those that were found.</param>
    /// <param name="mapped">Those that a mapping has.</param>
    public static void Refuse(
        ImportOptions options, IReadOnlyList<Sheet> sheets, IReadOnlyList<FoundTable> tables, IReadOnlyList<TableArea> mapped)
    {
        if (options.IsShared)
        {
            return;
        }

        IEnumerable<string> texts = sheets.SelectMany(sheet => sheet.Cells).Select(cell => cell.Text);
        IEnumerable<string> headings = tables.OfType<ListTable>().SelectMany(list => list.Headings).Select(one => one.Cell.Text);
        Refuse("--table", "a sheet, file or title",
            options.Tables.Keys.Where(NamesNoCell).Except(options.SkipsOpenTables ? ["*"] : []),
            [.. tables.SelectMany(table => table.Names), .. mapped.SelectMany(FlagEdits.NamesOf),
                .. sheets.SelectMany(SheetChoice.Names)]);
        Refuse("--column", "a heading",
            options.Columns.Keys.Where(NamesNoCell).Except(options.SkipsOpenColumns ? ["*"] : []),
            headings.Concat(mapped.SelectMany(area => area.Columns.Select(column => area.HeadingAt(column).Text))).Concat(texts));
        Refuse("--row", "the label of a row", options.Rows.Keys.Where(NamesNoCell), texts);

        bool NamesNoCell(string name) => !sheets.Any(sheet =>
            name.StartsWith($"{sheet.InFlags}:", StringComparison.OrdinalIgnoreCase) && char.IsAsciiDigit(name[^1]));
    }

    public static void RefuseFilters(ImportOptions options, IEnumerable<TableArea> areas)
    {
        SheetCell[] headings = options.IsShared || options.Only.Count == 0 ? []
            : [.. areas.Where(area => !area.Mapping.IsChart).SelectMany(area => area.Columns.Select(area.HeadingAt))];
        IEnumerable<string> stated = options.IsShared ? [] : options.Only.Select(filter => filter.Heading);
        Refuse("--only", "a heading of a list", stated.Except(headings.Select(heading => heading.InFlags)),
            headings.Where(heading => !heading.IsEmpty).Select(heading => heading.Text));
    }

    public static void Refuse(string flag, string what, IEnumerable<string> stated, IEnumerable<string> known)
    {
        if (stated.FirstOrDefault(name => !known.Any(other => Label.Key(other) == Label.Key(name))) is { } stray)
        {
            throw new InputException(flag, Suggestion.Unknown(stray, what, known.Take(MostCompared).Distinct()));
        }
    }
}
