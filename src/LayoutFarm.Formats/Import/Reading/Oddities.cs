using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Points out what is valid, but often a sign of a row, a sheet or a flag that was forgotten.</summary>
internal sealed class Oddities(Problem problem, ReadingNotes notes, string files)
{
    /// <summary>Long side over short side; 1 for a place without an area, which is refused later.</summary>
    public static double AspectRatio(Rectangle box) => box.ShortSide > 0 ? UnitConverter.Tidy(box.LongSide / box.ShortSide) : 1;

    public void Note(SiteFacts facts, bool lacksPrices)
    {
        OfFlows();
        if (problem.Travel is null)
        {
            OfStraightTravel();
        }

        if (problem.Current.Count > 0)
        {
            OfMoves(hasHorizon: problem.Periods.Count > 0 || facts.Horizon is not null, lacksPrices);
        }
    }

    private void OfFlows()
    {
        HashSet<string> busy = [.. problem.Products.SelectMany(product => product.Route)];
        foreach (Flow flow in problem.Flows.Concat(problem.Periods.SelectMany(period => period.Flows)))
        {
            busy.Add(flow.From);
            busy.Add(flow.To);
        }

        busy.UnionWith(problem.Closeness.SelectMany(wish => new[] { wish.A, wish.B }));
        if (problem.Departments.Where(one => !busy.Contains(one.Id)).ToArray() is [var first, ..] idle)
        {
            Say($"nothing moves to or from \"{first.Id}\"{More(idle.Length)}.");
        }

        if (problem.Products.Count > 0 && problem.Flows.Count > 0)
        {
            Say("the products' routes add to the flows. If both describe the same traffic, use --table NAME=skip.");
        }
    }

    private void OfStraightTravel()
    {
        if (problem.Departments.Any(one => one.Doors.Count > 0 || one.MaxDoors != Department.UsualDoors))
        {
            Say("doors count only where material travels along aisles. --aisle-width makes it do so.");
        }

        if (problem.Site.Aisles.Count > 0)
        {
            Say("distances run through walls and departments. --aisle-width routes them by aisles and gates.");
        }
    }

    private void OfMoves(bool hasHorizon, bool lacksPrices)
    {
        if (!hasHorizon)
        {
            Say("a move must pay for itself in one period of the flows. --horizon N gives it N periods.");
        }

        if (problem.Departments.Any(one => one.MoveCost.Mean > 0) && lacksPrices)
        {
            Say($"a trip costs 1 for each {problem.Units ?? "unit of length"}, in the money of the move costs. "
                + "Vehicles, a Unit cost column or --unit-cost give the true price, which decides whether a move pays.");
        }

        var limits = problem.Departments.Where(one => one.Fixed is null).ToDictionary(one => one.Id, one => one.MaxAspectRatio);
        Placement[] slender = [.. problem.Current.Where(placed => AspectRatio(placed.Box) > limits.GetValueOrDefault(placed.Id))];
        if (slender is [var first, ..])
        {
            Say($"the shape of \"{first.Id}\"{More(slender.Length)} must change, even at a loss, since its sides are "
                + $"{Figure.Of(AspectRatio(first.Box))} to 1 today. A greater max aspect ratio lets it stay.");
        }
    }

    private static string More(int count) => count > 1 ? $" and {count - 1} more" : "";

    private void Say(string what) => notes.Assume(files, what);
}
