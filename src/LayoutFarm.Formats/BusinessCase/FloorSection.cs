using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>The floors, two to a sheet of paper and all at one scale.</summary>
internal static class FloorSection
{
    // In pixels: the room for two floors on an upright sheet. Fewer would print the text larger, and fit fewer names.
    private const double SheetWidth = 800;
    private const double SheetHeight = 960;
    private const double Gap = 56;

    // A plant with more departments gets more pixels, so that its names are there for whoever zooms in.
    private const int UsualDepartments = 40;

    private const int MostFloors = 12;

    public static string Of(Headline headline, Layout layout, Panel[] panels)
    {
        Problem problem = headline.Appraisal.Problem;
        Panel[] floors = [.. Titled(headline, layout, panels)];
        Rectangle extent = Viewport.Around(problem.Site, floors);
        double zoom = Math.Sqrt(Math.Max(1, (double)problem.Departments.Count / UsualDepartments));
        double stacked = Math.Min(SheetWidth / extent.Width, (SheetHeight - Gap) / Math.Min(2, floors.Length) / extent.Height);
        double abreast = Math.Min((SheetWidth - Gap) / 2 / extent.Width, SheetHeight / extent.Height);
        var view = new Viewport(extent, zoom * Math.Max(stacked, abreast));
        return Html.Section("floors", "The floor",
        [
            Html.Note(problem.LocationDistances is not null ? "The locations are in order, and not to scale."
                : $"Seen from above and to scale, with lengths in {headline.Units.Length}."),
            .. floors.Take(MostFloors).Chunk(2).Select(pair => "<figure>"
                + new DrawingPage(problem, pair, "", [], abreast > stacked ? pair.Length : 1, view).Draw() + "</figure>"),
            floors.Length <= MostFloors ? null
                : Html.Note($"The plan has {Figure.Count(floors.Length - MostFloors, "more layout")}, which its drawing shows."),
        ]);
    }

    // A layout that serves several periods is drawn once.
    private static IEnumerable<Panel> Titled(Headline headline, Layout layout, Panel[] panels)
    {
        int today = headline.Appraisal.Problem.Current.Count > 0 ? 1 : 0;
        bool changes = panels.SelectMany(panel => panel.Departments)
            .Any(drawn => drawn.Highlight is not (Highlight.Plain or Highlight.Fixed));
        if (today > 0 && changes)
        {
            yield return panels[0] with { Title = "Today" };
        }

        if (layout is not PlanLayout plan)
        {
            yield return panels[^1] with { Title = today > 0 && !changes ? "Today, unchanged" : headline.ProposalTitle };
            yield break;
        }

        for (int first = 0; first < plan.Periods.Count; first = plan.EndOfStay(first, 1) + 1)
        {
            int last = plan.EndOfStay(first, 1);
            yield return panels[today + first] with
            {
                Title = first == last ? $"Period {first + 1}" : $"Periods {first + 1} to {last + 1}, with the flows of the first",
                Marks = [.. panels[(today + first)..(today + last + 1)].SelectMany(panel => panel.Marks)],
            };
        }
    }
}
