using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>The site, and what else holds for the whole problem, from the flags or else from the tables.</summary>
internal sealed record SiteFacts(Site? Site, Distance? Distance, double? Horizon, double? ChangeTime, double? AisleWidth)
{
    public double? MoveBudget { get; private init; }

    public static bool GivesSite(ListTable list) => list.Headings.Count(heading => Roles.IsSide(heading.Role)) > 1;

    public static SiteFacts Read(IReadOnlyList<ListTable> lists, IReadOnlyList<FoundTable> tables, ProblemDraft draft)
    {
        ImportOptions options = draft.Options;
        ListRow[] entries = [.. lists.SelectMany(list => draft.RowsOf(list).Take(2).ToArray() is [_, var second]
            ? throw second.Start.Error("the site has one entry, and this is a second. Delete it, or filter the rows with --only.")
            : draft.RowsOf(list))];
        Site? site = ReadSite(Giver("site", entry => entry.Sides() is not null), draft);
        SheetCell? named = Giver("distance", entry => entry.Text(ColumnRole.Distance) is not null)?[ColumnRole.Distance];
        Distance? distance = named is { } cell ? Keyword.Parse<Distance>(cell.Text, "a distance", cell.Place) : null;
        return new(site, options.Distance ?? distance,
            Fact(ColumnRole.Horizon, "horizon", options.Horizon), Fact(ColumnRole.ChangeTime, "changeTime", flagged: null),
            ForVehicles(Fact(ColumnRole.AisleWidth, "travel", options.AisleWidth), tables, draft))
        {
            MoveBudget = Fact(ColumnRole.MoveBudget, "moveBudget", options.MoveBudget),
        };

        ListRow? Giver(string what, Func<ListRow, bool> gives) => entries.Where(gives).Take(2).ToArray() switch
        {
            [var first, var second] => throw new InputException(second.List.Place, $"this is a second {what}, after "
                + $"{first.List.Place}. To leave it out, add --table \"{second.List.InFlags(tables)}=skip\"."),
            var found => found.FirstOrDefault(),
        };

        double? Fact(ColumnRole role, string path, double? flagged)
        {
            string what = Keyword.Of(role).Replace('-', ' ');
            ListRow? giver = Giver(what, entry => entry.Number(role) is not null);
            draft.Trace(path, flagged is null && giver is not null ? giver.List.Place : $"--{Keyword.Of(role)}");
            if (giver?.Number(role) is { } number && flagged is null && !GivesSite(giver.List))
            {
                draft.Notes.Understand(giver.List.Place, $"the {what} is {Figure.Of(number)}.");
            }

            return flagged ?? giver?.Number(role);
        }
    }

    // All aisles have one width, which the widest vehicle must fit.
    private static double? ForVehicles(double? width, IReadOnlyList<FoundTable> tables, ProblemDraft draft)
    {
        ListRow? widest = tables.OfType<ListTable>().Where(list => list.Kind == TableKind.Vehicles).SelectMany(draft.RowsOf)
            .MaxBy(entry => entry.Number(ColumnRole.AisleWidth));
        if (widest?.Number(ColumnRole.AisleWidth) is not { } needed || needed <= width || draft.Options.AisleWidth is not null)
        {
            return width;
        }

        string place = widest[ColumnRole.AisleWidth].Place;
        draft.Trace("travel", place);
        draft.Notes.Assume(place,
            $"all aisles are {$"{Figure.Of(needed)} {draft.Units.Unit?.Symbol}".TrimEnd()} wide, for the widest vehicle.");
        return needed;
    }

    private static Site? ReadSite(ListRow? entry, ProblemDraft draft)
    {
        Site? given = draft.Floor.Cad?.Site ?? draft.Options.Site;
        if (entry?.Sides() is not var (width, height))
        {
            return given;
        }

        var site = new Site(width, height);
        if (given is not null)
        {
            string giver = draft.Floor.Cad is null ? "--site" : "the CAD plan";
            draft.Notes.Skip(entry.List.Place, $"the site of {site.InWords}, since {giver} gives another.");
            return given;
        }

        draft.Notes.Understand(entry.List.Place, $"a site of {site.InWords} {draft.Units.Unit?.Symbol}".TrimEnd() + ".");
        draft.Trace("site", entry.List.Place);
        return site;
    }
}
