using System.CommandLine;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Methods.Auto;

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

    private static readonly Option<long?> Seed = SharedOptions.Seed();

    public static Option[] All => [Method, Set, Seed, Time, Evaluations];

    public static SearchTask Read(
        ParseResult parsed, IReadOnlyList<ISearchMethod> methods, Problem problem, string problemPath, int threads)
    {
        ISearchMethod method = MethodCatalog.Find(parsed.GetValue(Method) ?? MethodCatalog.Default, Method.Name, methods);
        KeyValuePair<string, string>[] given = [.. (parsed.GetValue(Set) ?? []).Select(ReadSetting)];
        var settings = MethodSettings.Parse(method, given, Set.Name);
        MethodCatalog.RequireSupport(method, problem, settings, problemPath);
        Budget budget = (parsed.GetValue(Time), parsed.GetValue(Evaluations)) switch
        {
            (null, null) => method.DefaultBudget(problem, settings),
            (null, { } count) => Budget.Evaluations(count),
            ({ } time, null) => Budget.ParseTime(time, Time.Name),
            _ => throw new InputException($"Give {Time.Name} or {Evaluations.Name}, not both."),
        };
        var task = new SearchTask(problem, method, settings, budget, parsed.GetValue(Seed) ?? 1);
        return AutoMethod.FillThreads(task, threads, given.Select(setting => setting.Key));
    }

    private static KeyValuePair<string, string> ReadSetting(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value]
            ? new(key, value)
            : throw new InputException(Set.Name, $"\"{text}\" has no value. Write it as KEY=VALUE.");
}
