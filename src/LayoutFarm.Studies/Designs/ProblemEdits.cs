using System.Globalization;
using System.Text.RegularExpressions;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Designs;

/// <summary>Factors whose levels change the problem. A department's key applies to all of them, or to one as KEY.ID.</summary>
internal static partial class ProblemEdits
{
    /// <summary>With a dot and the id of a vehicle, how many there are of it.</summary>
    public const string Count = "count";

    private static readonly Dictionary<string, Func<Problem, Level, Problem>> OfProblem = new()
    {
        [Factor.Site] = (problem, level) => level.Numbers(SizeMark(), "a size such as 30x20") is [var width, var height]
            ? problem with { Site = problem.Site with { Width = width, Height = height } }
            : throw level.IsNot("a size such as 30x20"),
        ["horizon"] = (problem, level) => problem with { Horizon = level.Number },
        ["moveBudget"] = (problem, level) => problem with { MoveBudget = level.Number },
        ["aisleWidth"] = (problem, level) => problem with { Travel = new Travel(level.Number) },
    };

    private static readonly Dictionary<string, Func<Department, Level, Department>> OfDepartment = new()
    {
        ["maxAspectRatio"] = (department, level) => department with { MaxAspectRatio = level.Number },
        ["minSide"] = (department, level) => department with { MinSide = level.Number },
        ["moveCost"] = (department, level) => department with { MoveCost = level.Quantity },
    };

    public static IEnumerable<string> Names => OfProblem.Keys.Concat(OfDepartment.Keys);

    public static bool Has(string factor) =>
        OfProblem.ContainsKey(factor) || OfDepartment.ContainsKey(factor.Split('.')[0]) || IsCount(factor);

    public static bool IsCount(string factor) => factor.StartsWith($"{Count}.", StringComparison.Ordinal);

    /// <summary>The problem at one level of a factor. It still has to be checked as a whole.</summary>
    public static Problem Apply(Problem problem, string factor, string text, string place)
    {
        var level = new Level(text, place);
        if (OfProblem.TryGetValue(factor, out Func<Problem, Level, Problem>? edit))
        {
            return edit(problem, level);
        }

        string[] parts = factor.Split('.', 2);
        string[] ids = [.. IsCount(factor) ? problem.Vehicles.Select(one => one.Id) : problem.Departments.Select(one => one.Id)];
        if (parts is [_, var id] && !ids.Contains(id))
        {
            throw new InputException(place, Suggestion.Unknown(id, IsCount(factor) ? "a vehicle" : "a department", ids));
        }

        if (IsCount(factor))
        {
            int count =
                int.TryParse(text, CultureInfo.InvariantCulture, out int whole) ? whole : throw level.IsNot("a whole number");
            return problem with
            {
                Vehicles = [.. problem.Vehicles.Select(one => one.Id == parts[1] ? one with { Count = count } : one)],
            };
        }

        return problem with
        {
            Departments = [.. problem.Departments.Select(department =>
                parts is [_] || parts[1] == department.Id ? OfDepartment[parts[0]](department, level) : department)],
        };
    }

    [GeneratedRegex("[xX×,]")]
    private static partial Regex SizeMark();

    // A dash that neither starts the text nor signs an exponent.
    [GeneratedRegex(@"(?<=[0-9.\s])[-–]")]
    private static partial Regex RangeMark();

    private sealed record Level(string Text, string Place)
    {
        public double Number => Parse(Text, "a number");

        public Quantity Quantity => Numbers(RangeMark(), "a number, or a range such as 4000-6000") switch
        {
            [var known] => known,
            [var min, var max] => Quantity.Uniform(min, max),
            _ => throw IsNot("a number, or a range such as 4000-6000"),
        };

        public double[] Numbers(Regex separator, string what) => [.. separator.Split(Text).Select(part => Parse(part, what))];

        public InputException IsNot(string what) => new(Place, $"\"{Text}\" is not {what}.");

        private double Parse(string text, string what) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : throw IsNot(what);
    }
}
