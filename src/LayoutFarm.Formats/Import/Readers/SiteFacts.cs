using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>The site, and what else holds for the whole problem, from the one table that gives them and from the flags.</summary>
internal sealed record SiteFacts(Site? Site, Distance? Distance, double? Horizon, double? ChangeTime, double? AisleWidth)
{
    public static SiteFacts Read(IReadOnlyList<ListTable> lists, ProblemDraft draft)
    {
        ImportOptions options = draft.Options;
        Site? given = draft.Floor.Plan?.Site ?? options.Site;
        string giver = draft.Floor.Plan is null ? "--site" : "the CAD plan";
        draft.Trace("travel", "--aisle-width");
        if (lists is not [var list, ..])
        {
            return new(given, options.Distance, null, null, options.AisleWidth);
        }

        if (lists is [_, var second, ..])
        {
            throw new InputException(second.Place,
                $"this is a second site, after {list.Place}. Leave one out with --table NAME=skip.");
        }

        ListRow entry = draft.RowsOf(list).Single();
        Site? site = entry.Sides() is var (width, height) ? new Site(width, height) : null;
        if (site is not null && given is not null)
        {
            draft.Notes.Skip(list.Place, $"the site of {site.InWords}, since {giver} gives another.");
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
        return new(given ?? site, options.Distance ?? distance, entry.Number(ColumnRole.Horizon),
            entry.Number(ColumnRole.ChangeTime), options.AisleWidth ?? entry.Number(ColumnRole.AisleWidth));
    }
}
