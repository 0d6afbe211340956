using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Recognition;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>The site, and what else holds for the whole problem, from the one table that gives them and from the flags.</summary>
internal sealed record SiteFacts(Site? Site, Distance? Distance, double? Horizon, double? ChangeTime, double? AisleWidth)
{
    public static SiteFacts Read(IReadOnlyList<ListTable> lists, ProblemDraft draft)
    {
        ImportOptions options = draft.Options;
        draft.Trace("site", "--site");
        draft.Trace("travel", "--aisle-width");
        if (lists is not [var list, ..])
        {
            return new(options.Site, options.Distance, null, null, options.AisleWidth);
        }

        if (lists is [_, var second, ..])
        {
            throw new InputException(second.Place,
                $"this is a second site, after {list.Place}. Leave one out with --table NAME=skip.");
        }

        ListRow entry = draft.RowsOf(list).Single();
        Site? site = entry.Sides() is var (width, height) ? new Site(width, height) : null;
        if (site is not null && options.Site is not null)
        {
            draft.Notes.Skip(list.Place, $"the site of {site.InWords}, since --site gives another.");
        }
        else if (site is not null)
        {
            draft.Notes.Understand(list.Place, $"a site of {site.InWords} {draft.Units.Unit?.Symbol}".TrimEnd() + ".");
            draft.Trace("site", list.Place);
        }

        draft.Trace("travel", options.AisleWidth is null ? list.Place : "--aisle-width");
        draft.Trace("horizon", list.Place);
        draft.Trace("changeTime", list.Place);
        Distance? distance = entry.Text(ColumnRole.Distance) is { } text
            ? Keyword.Parse<Distance>(text, "a distance", entry[ColumnRole.Distance].Place)
            : null;
        return new(options.Site ?? site, options.Distance ?? distance, entry.Number(ColumnRole.Horizon),
            entry.Number(ColumnRole.ChangeTime), options.AisleWidth ?? entry.Number(ColumnRole.AisleWidth));
    }
}
