using LayoutFarm.FarmBenchmarks;

Dictionary<string, Func<Task>> benchmarks = new()
{
    ["overhead"] = Overhead.RunAsync,
    ["programs"] = ProgramOverhead.RunAsync,
    ["scale"] = Scale.RunAsync,
    ["largest"] = Scale.LargestAsync,
    ["limits"] = AtTheLimits.RunAsync,
    ["cancel"] = Stopping.CancelAsync,
    ["slices"] = Stopping.SlicesAsync,
    ["ceiling"] = Ceiling.RunAsync,
    ["crowding"] = Crowding.RunAsync,
    ["loss"] = Loss.RunAsync,
    ["churn"] = Churn.RunAsync,
    ["upkeep"] = Upkeep.RunAsync,
    ["sharing"] = Sharing.RunAsync,
    ["tune-ga"] = Tuners.OfIslandGaAsync,
    ["tune-python"] = Tuners.OfPythonAsync,
    ["load"] = FullLoad.RunAsync,
    ["editor"] = Editing.RunAsync,
};

if (args.Length == 0 || !args.All(benchmarks.ContainsKey))
{
    Console.Error.WriteLine($"Name one or more of: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

foreach (string name in args)
{
    await benchmarks[name]();
}

return 0;
