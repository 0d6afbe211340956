using System.Diagnostics;
using System.Globalization;
using System.Text;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Formats.Programs;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search.Islands;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Tuning;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>
/// Our tuning beside irace and Optuna's TPE. All three start from the defaults, search one space, and have their runs made here
/// in one way. The peers' Rscript and python3 must be on the PATH.
/// </summary>
internal sealed class Tuners : IDisposable
{
    private const int Repetitions = 10, TestSeeds = 50;

    // A run without a feasible layout counts as this many per cent above the defaults.
    private const double Infeasible = 100;

    // Beyond any seed that a peer draws.
    private const long FirstTestSeed = (1L << 40) + 1_000_000;

    private static readonly int[] Training = [10, 12, 14, 16], Test = [11, 13, 15];
    private static readonly string Here = Repository.File("tests/LayoutFarm.FarmBenchmarks/peers");

    private readonly ScratchFolder _folder = new();
    private readonly string _yaml;
    private readonly SearchSpace _space;
    private readonly double[] _usual;
    private Process? _python;

    private Tuners(string yaml)
    {
        _yaml = yaml;
        foreach (int size in Training.Concat(Test))
        {
            Tool.Run(_folder.Root, "generate", $"{size}", "--seed", $"{size}", "--out", $"{size}.json").Succeeded();
        }

        foreach (string script in (string[])["bays.py", "layoutfarm.py"])
        {
            File.Copy(Repository.File($"examples/own-program/{script}"), _folder[script]);
        }

        _space = ((TuningSchedule)Read(runs: 500, seed: 1).Schedule).Space;
        IEnumerable<int> seeds = Enumerable.Range(1, TestSeeds);
        _usual = [.. _space.Models[0].Select(cell => seeds.Average(seed => Cost(cell.Recipe, seed)).Value)];
    }

    public static Task OfIslandGaAsync() => CompareAsync("""
        method: island-ga
        budget: {evaluations: 6000}
        factors:
          problem: TRAINING
          islands: {min: 1, max: 8}
          population: {min: 8, max: 200, scale: log}
          tournament: {min: 1, max: 10}
          seededShare: {min: 0, max: 1}
          twoPointShare: {min: 0, max: 1}
          topology: {levels: [ring, two-way-ring, complete], when: {islands: {min: 2}}}
          migrationInterval: {min: 1, max: 20, scale: log, when: {islands: {min: 2}}}
        """);

    public static Task OfPythonAsync() => CompareAsync("""
        programs:
          bays:
            command: [python3, bays.py]
            files: [bays.py, layoutfarm.py]
            settings: {temperature: 0.05, cooling: 0.02, penalty: 0.3, swapShare: 0.5}
        method: bays
        budget: {evaluations: 400}
        factors:
          problem: TRAINING
          temperature: {min: 0.001, max: 1, scale: log}
          cooling: {min: 0.001, max: 1, scale: log}
          penalty: {min: 0.01, max: 10, scale: log}
          swapShare: {min: 0, max: 0.95}
        """);

    public void Dispose()
    {
        _python?.StandardInput.Close();
        _python?.Dispose();
        _folder.Dispose();
    }

    private static Task CompareAsync(string yaml)
    {
        using var tuners = new Tuners(yaml);
        Console.WriteLine($"The defaults score {tuners.Score(tuners._space.Defaults(method: 0)):0.00}.");
        foreach (int runs in (int[])[500, 2000])
        {
            double[] ours = tuners.Row("tune", runs, seed => tuners.Tune(runs, seed), ours: null);
            tuners.Row("irace", runs, seed => tuners.Ask("Rscript", "irace.R", runs, seed), ours);
            tuners.Row("TPE", runs, seed => tuners.Ask("python3", "tpe.py", runs, seed), ours);
        }

        return Task.CompletedTask;
    }

    private static string Files(int[] sizes) => $"[{string.Join(", ", sizes.Select(size => $"{size}.json"))}]";

    private Process Start(string program, string script, params IEnumerable<string> arguments) => Process.Start(
        new ProcessStartInfo(program, arguments.Prepend(Path.Combine(Here, script)))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            WorkingDirectory = _folder.Root,
        });

    private double[] Row(string tuner, int runs, Func<int, IReadOnlyList<string>> winner, double[]? ours)
    {
        double[] scores = [.. Enumerable.Range(1, Repetitions).Select(seed => Score(winner(seed)))];
        var summary = new Summary(scores);
        string p = ours is null ? "" : $"{MannWhitney.Test([new(ours, scores)]).P:0.###}";
        string method = _space.Models[0][0].Recipe.Method.Name;
        Console.WriteLine($"| {method} | {runs} | {tuner} | {summary.Mean:0.00} | {summary.Sd:0.00} | {p} | "
            + $"{string.Join(' ', scores.Select(score => $"{score:0.0}"))} |");
        return scores;
    }

    /// <summary>The mean on the test problems and on seeds that no tuner had.</summary>
    private double Score(IReadOnlyList<string> values) => Enumerable.Range(Training.Length, Test.Length)
        .SelectMany(_ => Enumerable.Range(1, TestSeeds), (problem, seed) => Percent(values, problem, FirstTestSeed + seed))
        .Average(percent => percent ?? Infeasible);

    private double? Percent(IReadOnlyList<string> values, int problem, long seed) =>
        100 * (Cost(_space.RecipeOf(values, problem), seed) / _usual[problem] - 1);

    private Study Read(int runs, int seed)
    {
        string text = _yaml.Replace("TRAINING", Files(Training)) + $"\nseed: {seed}\ntune: {{runs: {runs}, test: {Files(Test)}}}";
        File.WriteAllText(_folder["study.yaml"], text);
        return StudyFile.Read(StudyFile.Load(_folder["study.yaml"]));
    }

    private IReadOnlyList<string> Tune(int runs, int seed)
    {
        Study study = Read(runs, seed);
        var stored = new Memory();
        for (List<Round> rounds = []; ;)
        {
            rounds.Add(study.Schedule.Next(study, rounds, stored));
            if (rounds[^1].Ranges is [.., var last] && TuningSchedule.IsTest(last.Cell))
            {
                Assert.True(rounds.SkipLast(1).Sum(round => round.RunCount) <= runs);
                return [.. last.Cell.Levels.TakeLast(_space.Parameters.Count)];
            }

            foreach (RunSpec run in rounds[^1].Runs().Select(planned => study.Run(planned.Cell, planned.Replicate)))
            {
                stored[run.Key] = Run(run);
            }
        }
    }

    /// <summary>A peer prints "RUN problem seed values" and reads the result, until "BEST values". NA is no value.</summary>
    private string[] Ask(string interpreter, string script, int runs, int seed)
    {
        IEnumerable<string> space = _space.Parameters.Zip(_space.Defaults(method: 0), (parameter, usual) => string.Join(
            ';',
            parameter.Name,
            parameter.Range is { } range ? (range.Whole ? "i" : "r") + (range.Logarithmic ? ",log" : "") : "c",
            parameter.Range is null ? string.Join(',', parameter.Choices) : $"{parameter.Range.Min},{parameter.Range.Max}",
            usual,
            parameter.When is [var when] ? $"{_space.Parameters[when.Parameter].Name} >= {when.Min}" : "TRUE"));
        using Process peer = Start(interpreter, script, [$"{runs}", $"{seed}", $"{Training.Length}", .. space]);
        for (int asked = 0; ;)
        {
            string line = peer.StandardOutput.ReadLine() ?? throw new InvalidOperationException($"{script} has failed.");
            switch (line.Trim().Split(' '))
            {
                case ["RUN", var problem, var runSeed, .. var values]:
                    Assert.True(++asked <= runs);
                    double? percent = Percent(Values(values), Whole(problem), Whole(runSeed));
                    peer.StandardInput.WriteLine(percent ?? Infeasible);
                    break;
                case ["BEST", .. var values]:
                    return Values(values);
            }
        }

        static int Whole(string word) => int.Parse(word, CultureInfo.InvariantCulture);

        static string[] Values(string[] words) => [.. words.Select(word => word == "NA" ? Parameter.Inactive : word)];
    }

    private double? Cost(Recipe recipe, long seed) => Run(new(recipe, int.MaxValue, seed))["cost"];

    // One interpreter serves all runs of the program, since starting one would take longer than a run.
    private RunResult Run(RunSpec run)
    {
        if (run.Recipe.Program is null)
        {
            return RunOutput.Of(run, LocalRing.Run(run.Task, threads: 1, afterEpoch: null, default)).Result;
        }

        _python ??= Start("python3", "serve.py");
        _python.StandardInput.Write(Encoding.UTF8.GetString(ProgramInput.Of(run)));
        byte[] last = Encoding.UTF8.GetBytes(_python.StandardOutput.ReadLine());
        return RunOutput.Of(run, [ProgramOutput.Read(run, last, interrupted: false).Last]).Result;
    }

    private sealed class Memory : Dictionary<RunKey, RunResult>, IStoredRuns
    {
        public RunResult Result(RunKey run) => this[run];

        public RunTiming Timing(RunKey run) => new("", default, 0);

        public Layout? Layout(RunKey run) => null;
    }
}
