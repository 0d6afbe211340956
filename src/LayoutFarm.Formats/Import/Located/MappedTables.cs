using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>The lists and charts that a mapping describes. What the sheets no longer bear out is refused.</summary>
internal static class MappedTables
{
    // More questions at once would bury the first. A mapping file has them all.
    private const int MostAsked = 12;

    /// <summary>Stops at what is still in question. The roster of the context gains the names in the tables.</summary>
    public static List<FoundTable> Read(ImportMapping mapping, IReadOnlyList<Sheet> sheets, ScanContext context)
    {
        List<TableArea> areas = AreaFinder.All(mapping.Tables, sheets);
        TableArea[] wanted = [.. areas.Where(area => area.Mapping.Kind != TableKind.Skip)];
        Array.ForEach(wanted, RequireSavedValues);
        RequireAnswers(mapping);
        RequireFilterValues(wanted);
        foreach (TableArea area in areas.Where(area => area.Mapping.Source is not null))
        {
            NoteSkipped(area, context.Notes);
        }

        List<FoundTable> tables = [.. wanted.Select(area => area.Mapping.IsChart ? MappedChart.Of(area, context.Notes)
            : (FoundTable?)MappedList.Of(area, wanted, context.Notes)).OfType<FoundTable>()];
        foreach (Sheet sheet in wanted.Select(area => area.Sheet).Distinct())
        {
            UnseenCells.Note(sheet, context.Notes);
        }

        context.Roster.Enrol(tables);
        return tables;
    }

    private static void RequireAnswers(ImportMapping mapping)
    {
        if (mapping.Questions is not [_, ..] questions)
        {
            return;
        }

        List<string> lines = [.. questions.Take(MostAsked)];
        if (questions.Length > MostAsked)
        {
            lines.Add($"--write-map FILE saves these questions and {Figure.Whole(questions.Length - MostAsked)} more.");
        }

        if (questions.Length > 1 && mapping.Tables.SelectMany(table => table.Columns).Count(one => one.Question is not null) > 1)
        {
            lines.Add("--column \"*=skip\" leaves out all columns that are still open.");
        }

        if (mapping.Tables.Count(table => table.Question is not null) > 1)
        {
            lines.Add("--table \"*=skip\" leaves out all tables that are still open.");
        }

        throw new InputException(string.Join('\n', lines));
    }

    // It would pass for a name or a heading, and so cause the wrong questions.
    private static void RequireSavedValues(TableArea area)
    {
        IEnumerable<int> rows = area.Sheet.Stored is null || area.Mapping is { Range: null, Kind: null } ? []
            : Sheet.Rows(area.Top, area.Top + area.HeadingRows).Concat(area.Rows);
        if (rows.SelectMany(area.View.Filled).FirstOrDefault(cell => FormulaError.Unsaved.Equals(cell.Value)
            && (cell.Row < area.Top + area.HeadingRows
                || area.Mapped.GetValueOrDefault(cell.Column) is null or { IsNeeded: true })) is { IsEmpty: false } unsaved)
        {
            throw unsaved.Error(FormulaError.Unsaved.Cause);
        }
    }

    // A misspelt value would leave out the very rows that were meant.
    private static void RequireFilterValues(TableArea[] areas)
    {
        foreach (var alike in areas
            .SelectMany(area => area.Filters.Select(filter => (Area: area, Column: filter.Key, filter.Value.Only)))
            .GroupBy(filter => Label.Key(filter.Area.HeadingAt(filter.Column).Text)))
        {
            SheetCell heading = alike.First().Area.HeadingAt(alike.First().Column);
            SheetCell[] cells = [.. alike
                .SelectMany(filter => filter.Area.Entries.Select(row => filter.Area.View[row, filter.Column]))
                .DistinctBy(cell => cell.Text)];
            if (alike.SelectMany(filter => filter.Only)
                .FirstOrDefault(value => value != "" && !cells.Any(cell => TableArea.Passes(cell, [value]))) is { } stray)
            {
                throw heading.Error(Suggestion.Unknown(
                    stray, $"a value of {heading.Quoted}", cells.Where(cell => !cell.IsBlank).Select(cell => cell.Text)));
            }
        }
    }

    private static void NoteSkipped(TableArea area, ReadingNotes notes)
    {
        const string Why = "as the mapping says.";
        notes.Skip(area.Mapping.Kind == TableKind.Skip ? [.. area.View.Cells.Take(1)] : [], $"and what follows it, {Why}");
        notes.Skip(area.Mapping.Kind == TableKind.Skip ? [] : [.. area.Lines.Except(area.Entries).Select(area.LabelOf)], Why);
    }
}
