using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import;

/// <summary>The site, and what else holds for the whole problem, from the one table that gives them and from the flags.</summary>
internal sealed record SiteFacts(Site? Site, Distance? Distance, double? Horizon, double? ChangeTime)
{
    public static SiteFacts Read(IReadOnlyList<ListTable> lists, Draft draft)
    {
        ImportOptions options = draft.Options;
        draft.Trace("site", "--site");
        if (lists is not [var list, ..])
        {
            return new(options.Site, options.Distance, null, null);
        }

        if (lists is [_, var second, ..])
        {
            throw new InputException(second.Place,
                $"this is a second site, after {list.Place}. Leave one out with --table NAME=skip.");
        }

        Entry entry = list.Entries(draft).Single();
        Site? site = entry.Sides() is var (width, height) ? new Site(width, height) : null;
        if (site is not null && options.Site is not null)
        {
            draft.Notes.Skip(list.Place, $"the site of {Figure.Size(site)}, since --site gives another.");
        }
        else if (site is not null)
        {
            draft.Notes.Understand(list.Place, $"a site of {Figure.Size(site)} {draft.Measures.Unit?.Symbol}".TrimEnd() + ".");
            draft.Trace("site", list.Place);
        }

        draft.Trace("horizon", list.Place);
        draft.Trace("changeTime", list.Place);
        Distance? distance = entry.Text(Role.Distance) is { } text
            ? Keyword.Parse<Distance>(text, "a distance", entry[Role.Distance].Place)
            : null;
        return new(options.Site ?? site, options.Distance ?? distance, entry.Number(Role.Horizon), entry.Number(Role.ChangeTime));
    }
}
