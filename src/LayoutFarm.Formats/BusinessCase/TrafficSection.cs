using LayoutFarm.Fleets;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>The busiest aisles or, where distances run from centre to centre, the heaviest flows.</summary>
internal sealed class TrafficSection
{
    private const int MostRows = 6;

    private readonly Headline _headline;
    private readonly Transport _busiest;
    private readonly Panel _panel;
    private readonly List<AisleCount> _counts;
    private readonly string _when;

    public TrafficSection(Headline headline, Layout layout, Panel[] panels)
    {
        (int period, _busiest) = headline.Appraisal.Proposal.Index().MaxBy(one => one.Item.MeanTrips.Sum());
        (Problem problem, Layout floor) = layout is PlanLayout plan ? (_busiest.Problem, plan.Periods[period])
            : (headline.Appraisal.Problem, layout);
        int drawn = layout is PlanLayout ? panels.Length - headline.Appraisal.Proposal.Count + period : panels.Length - 1;
        _headline = headline;
        _panel = panels[drawn];
        _when = headline.Appraisal.IsPlan ? $" in period {period + 1}, which has the most trips" : "";
        _counts = (floor as RectangleLayout)?.RoutesIn(problem) is { } routes
            ? AisleCount.Busiest(_busiest, routes, MostRows)
            : [];
        Marked = [.. panels];
        Marked[drawn] = _panel with { Marks = [.. _counts.Select((count, i) => (count.Place, Letter(i)))] };
    }

    /// <summary>The panels, with the places of the counts on theirs.</summary>
    public Panel[] Marked { get; }

    private double? Hours => _busiest.Problem.Period?.Hours;

    private string Unit => Hours is null ? $"trips {_headline.Units.PerPeriod}" : "trips an hour";

    public string? Draw() => _counts.Count > 0 ? Aisles() : Flows();

    private static string Letter(int position) => $"{(char)('A' + position)}";

    private double Rate(double trips) => Math.Round(trips / (Hours ?? 1), 1);

    private string Aisles()
    {
        bool withEmpty = _counts[0].Empty is not null;
        string[] columns = withEmpty ? ["Loaded", "Empty", "In all"] : ["Loaded"];
        return Html.Section("aisles", "The busiest aisles",
            Html.Table(null, ["Place in the drawing", .. columns.Select(name => $">{name}\n{Unit}")], _counts.Select(Row)),
            Html.Note($"Vehicles that pass in either direction{_when}. These are averages, and a rush hour has more."
                + (_headline.HasVehicles && !withEmpty ? " The plant has too many ways for empty trips to trace them." : "")));

        TableRow Row(AisleCount count, int position)
        {
            double along = count.Line.Along(count.Place), half = _panel.Aisles!.Width / 2;
            Segment near = count.Line with { From = along - half, To = along + half };
            string beside = _panel.Along(near).ToArray() is [_, ..] titles ? $"by {Figure.List(titles, "and")}"
                : "on open floor";
            double loaded = Rate(count.Loaded), empty = Rate(count.Empty ?? 0);
            double[] rates = withEmpty ? [loaded, empty, loaded + empty] : [loaded];
            return new([$"{Letter(position)}: {beside}", .. rates.Select(rate => Figure.Fixed(rate, 1))]);
        }
    }

    private string? Flows()
    {
        string[] titles = _busiest.Problem.Titles();
        TableRow[] rows = [.. _busiest.Problem.Legs(flow => flow.Amount.Mean).Where(leg => leg.From != leg.To && leg.Figure > 0)
            .AggregateBy(leg => (leg.From, leg.To), 0.0, (sum, leg) => sum + leg.Figure)
            .OrderByDescending(pair => pair.Value).Take(MostRows)
            .Select(pair => new TableRow(titles[pair.Key.From], titles[pair.Key.To], Figure.Fixed(Rate(pair.Value), 1),
                Figure.Fixed(_busiest.Distance(pair.Key.From, pair.Key.To), 1)))];
        return rows is [] ? null : Html.Section("flows", $"The heaviest flows{_when}",
            Html.Table(null, ["From", "To", $">Loaded\n{Unit}", $">One trip\n{_headline.Units.Length}"], rows));
    }
}
