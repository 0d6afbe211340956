using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>The money and the time that a project is counted in, from the flags or else from the tables.</summary>
internal sealed record ProjectFacts(string? Currency, WorkPeriod? Period)
{
    public static ProjectFacts Read(IReadOnlyList<FoundTable> tables, ProblemDraft draft, string files)
    {
        ImportOptions options = draft.Options;
        ListRow[] rows = [.. tables.OfType<ListTable>().Where(list => list.Kind is TableKind.Site or TableKind.Vehicles)
            .SelectMany(draft.RowsOf)];
        (string Name, string Place)? money = Named(rows, ColumnRole.Currency), span = Named(rows, ColumnRole.Period);
        span = options.Period is { } flagged ? (flagged, "--period") : span;
        string? currency = options.Currency ?? CurrencyFinder.Of(tables, money);
        double? hours = Hours(rows, draft);

        // Where no figure is money or time, the period changes nothing.
        bool matters = currency is not null || hours is not null || span is not null || draft.Vehicles.Count > 0;
        string? name = matters ? PeriodFinder.Of(tables, span, options) : null;
        if (currency is not null)
        {
            draft.Notes.Understand(files, $"money is in {currency}.");
        }

        if (name is not null || hours is not null)
        {
            draft.Notes.Understand(files, $"amounts and the horizon count by the {name ?? "period"}"
                + (hours is { } worked ? $", of {Figure.Of(worked)} working hours." : "."));
        }

        if (hours is null && draft.Vehicles.Count > 0)
        {
            draft.Notes.Skip(files, "the size of the fleet, for want of the hours in a period. --period-hours H gives them.");
        }

        return new(currency, name is null && hours is null ? null : new(name, hours));
    }

    private static (string, string)? Named(ListRow[] rows, ColumnRole role)
    {
        SheetCell[] cells =
            [.. rows.Where(row => row.Text(role) is not null).Select(row => row[role]).DistinctBy(cell => cell.Text)];
        return cells switch
        {
            [] => null,
            [{ IsNumber: true } cell] => throw cell.Error($"give the name of the {Keyword.Of(role)}, not {cell.Text}."),
            [var cell] => (cell.Text, cell.Place),
            [var first, var second, ..] => throw second.Error($"this differs from {first.Quoted} in {first.Place}. Keep one."),
        };
    }

    private static double? Hours(ListRow[] rows, ProblemDraft draft)
    {
        ListRow[] giving =
            [.. rows.Where(row => row.Number(ColumnRole.Hours) is not null).DistinctBy(row => row.Number(ColumnRole.Hours))];
        bool isFlagged = draft.Options.PeriodHours is not null;
        draft.Trace("period", !isFlagged && giving is [var giver, ..] ? giver[ColumnRole.Hours].Place : "--period-hours");
        return !isFlagged && giving is [var first, var second, ..]
            ? throw second[ColumnRole.Hours].Error($"these hours differ from the {first[ColumnRole.Hours].Text} in "
                + $"{first[ColumnRole.Hours].Place}. All vehicles work the plant's hours: give those with --period-hours H.")
            : draft.Options.PeriodHours ?? giving.FirstOrDefault()?.Number(ColumnRole.Hours);
    }
}
