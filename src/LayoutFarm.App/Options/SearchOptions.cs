using System.CommandLine;
using System.Globalization;
using LayoutFarm.Search;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Text;

namespace LayoutFarm.App.Options;

/// <summary>The options that decide the result of one search.</summary>
internal static class SearchOptions
{
    private static readonly Option<string?> Method =
        new("--method") { HelpName = "NAME", Description = $"See layoutfarm methods. [default: {MethodCatalog.Default}]" };

    private static readonly Option<string[]> Set =
        new("--set") { HelpName = "KEY=VALUE", Description = "A setting of the method. Repeat it for more." };

    private static readonly Option<string?> Time =
        new("--time") { HelpName = "10s", Description = "Search this long. The result then varies from run to run." };

    private static readonly Option<long?> Evaluations = SharedOptions.Whole(
        "--evaluations", 1, long.MaxValue, "Try this many layouts. [default: the method's own, by the problem's size]");

    private static readonly Option<string?> Target =
        new("--target") { HelpName = "COST", Description = "Stop as soon as a layout is this good." };

    private static readonly Option<long?> Seed = SharedOptions.Seed();

    private static readonly Option<string?> Snap =
        new("--snap") { HelpName = "0.1", Description = "Make places and sides whole multiples of this length." };

    public static Option[] All => [Method, Set, Seed, Time, Evaluations, Target, Snap];

    /// <summary>Those that only a search for one layout can honour.</summary>
    public static Option[] OfOneLayout => [Target];

    public static SearchTask Read(
        ParseResult parsed, IReadOnlyList<ISearchMethod> methods, Problem problem, string problemPath, int threads)
    {
        ISearchMethod method = MethodCatalog.Find(parsed.GetValue(Method) ?? MethodCatalog.Default, Method.Name, methods);
        KeyValuePair<string, string>[] given = [.. (parsed.GetValue(Set) ?? []).Select(ReadSetting)];
        var settings = MethodSettings.Parse(method, given, Set.Name);
        problem = parsed.GetValue(Snap) is { } step ? problem with { Snap = ReadStep(step, problem) } : problem;
        MethodCatalog.RequireSupport(method, problem, settings, problemPath);
        Budget? stated = (parsed.GetValue(Time), parsed.GetValue(Evaluations)) switch
        {
            (null, null) => null,
            (null, { } count) => Budget.Evaluations(count),
            ({ } time, null) => Budget.ParseTime(time, Time.Name),
            _ => throw new InputException($"Give {Time.Name} or {Evaluations.Name}, not both."),
        };
        settings = stated is null ? settings : settings.SpendingBudget(method);
        Budget budget = stated ?? method.DefaultBudget(problem, settings);
        budget = parsed.GetValue(Target) is { } target ? budget with { Target = ReadTarget(target) } : budget;
        return AutoMethod.FillThreads(new(problem, method, settings, budget, parsed.GetValue(Seed) ?? 1), threads);
    }

    private static double ReadTarget(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double target) && double.IsFinite(target)
            ? target
            : throw new InputException(Target.Name, $"\"{text}\" is not a number. Write it as 125000 or 98.5.");

    // A step must be fine enough for the smallest department, and coarser than the rules' own tolerance.
    private static double ReadStep(string text, Problem problem)
    {
        double least = 10 * problem.Site.Slack;
        double most = problem.Departments.Min(department => Math.Sqrt(department.Area));
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double step)
            && step >= least && step <= most
            ? step
            : throw new InputException(
                Snap.Name, $"\"{text}\" is not a length from {Figure.Of(least)} to {Figure.Of(most)}, such as 0.1.");
    }

    private static KeyValuePair<string, string> ReadSetting(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value]
            ? new(key, value)
            : throw new InputException(Set.Name, $"\"{text}\" has no value. Write it as KEY=VALUE.");
}
