using LayoutFarm.Errors;
using LayoutFarm.Routing;
using LayoutFarm.Text;

namespace LayoutFarm.Constraints;

/// <summary>Turns the rules that a layout with aisles breaks into one entry for each cause.</summary>
internal static class Causes
{
    private const int MostNamed = 5;

    /// <param name="problem">It has travel along aisles.</param>
    /// <param name="boxes">In its order.</param>
    /// <param name="routes">The layout's.</param>
    /// <param name="broken">Every rule that it breaks.</param>
    public static IEnumerable<Violation> Of(Problem problem, Rectangle[] boxes, Routes routes, Violation[] broken)
    {
        // One that stands outside or on top of another needs no telling that vehicles cannot reach it.
        HashSet<string> explained = [.. broken.Where(fault => fault.Constraint is "site" or "overlap" or "obstacle")
            .SelectMany(fault => fault.Constraint is "overlap" ? fault.Wording.Departments : [fault.Department])];
        ILookup<bool, Violation> ofAccess = broken.ToLookup(fault => fault.Constraint is "access" or "route");
        Narrow[] narrows = ofAccess[true].All(fault => fault.Constraint is "access" && explained.Contains(fault.Department))
            ? []
            : [.. Narrows.In(problem, boxes, routes.Doors)];
        HashSet<string> cutOff = [.. narrows.SelectMany(narrow => narrow.CutOff).Select(i => problem.Departments[i].Id)];
        Dictionary<string, int> index = problem.IndexById();
        return ofAccess[false]
            .Where(fault => fault.Constraint is not "aisle" || !narrows.Any(narrow =>
                narrow.Department == index[fault.Department] && narrow.Place.Overlap(fault.Places[0]) is not null))
            .Concat(narrows.Select(narrow => Of(problem, narrow)))
            .Concat(ofAccess[true]
                .Where(fault =>
                    !cutOff.Contains(fault.Department) && !(fault.Constraint is "access" && explained.Contains(fault.Department)))
                .GroupBy(fault =>
                    fault.Constraint is "route" ? routes.Gates[index[fault.Department]][0].Piece : ~index[fault.Department])
                .Select(pocket => pocket.Count() == 1 ? pocket.First() : pocket.First().Worded(
                    $"{Names([.. pocket.Select(fault => fault.Department)])} have no route to the other departments.")));
    }

    private static Violation Of(Problem problem, Narrow narrow)
    {
        string needed = Length(problem.Travel!.AisleWidth);
        string how = narrow.Width > problem.Site.Slack
            ? $"narrows the aisle to {Length(narrow.Width)}, and {needed} is needed"
            : $"blocks the aisle, where {needed} is needed";
        return Violation.Of(problem.Departments[narrow.Department], "route", how, narrow.Place);

        string Length(double length) => $"{Figure.Of(length)} {problem.Units}".TrimEnd();
    }

    private static Sentence Names(string[] ids) => Sentence.List(
    [
        .. ids.Take(MostNamed).Select(Sentence (id) => $"{new Mention(id)}"),
        .. ids.Length > MostNamed ? [$"{ids.Length - MostNamed} more"] : Array.Empty<string>(),
    ]);
}
