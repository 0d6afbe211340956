using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Anytime;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Sections;
using LayoutFarm.Studies.Tuning;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Studies;

/// <summary>All that an analysis has to say.</summary>
/// <param name="Name">The study's, or the table's.</param>
/// <param name="Conclusion">The answer in a few sentences.</param>
/// <param name="Experiment">What was analysed.</param>
/// <param name="Ranking">The ranking behind the conclusion.</param>
/// <param name="Sections">The evidence, starting with the section behind the conclusion.</param>
internal sealed record Findings(
    string Name, string Conclusion, Experiment Experiment, Ranking Ranking, IReadOnlyList<Section> Sections)
{
    /// <summary>False while a study still lacks runs.</summary>
    public bool Complete { get; init; } = true;

    /// <summary>False when another section, such as the hybrid loop's, gives the conclusion by a test of its own.</summary>
    public bool RankingDecides => Sections[0].Key == RankingSection.Key;

    /// <summary>What must be read along with the conclusion, even by those who see no more.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The runs whose course is known.</summary>
    public IReadOnlyList<TracedCell> Traced { get; private init; } = [];

    /// <summary>Null unless the study tunes. All else here is then of its test.</summary>
    public TuningOutcome? Tuning { get; private init; }

    /// <param name="name">The study's, or the table's.</param>
    /// <param name="experiment">The runs.</param>
    /// <param name="seed">Decides the resampling.</param>
    /// <param name="clocked">Whether the runs' seconds were measured just now, and would differ another time.</param>
    public static Findings Of(string name, Experiment experiment, long seed, bool clocked = false)
    {
        var ranking = Ranking.Of(experiment);
        Experiment balanced = experiment.BeforeDrops();
        bool cutShort = balanced.Runs.Count < experiment.Runs.Count;
        Ranking ofAllLevels = cutShort ? Ranking.Of(balanced) : ranking;
        Factorial? factorial = ofAllLevels.Evidence is null ? null : new(balanced, ofAllLevels);
        Section?[] told =
        [
            RankingSection.Of(experiment, ranking),
            factorial is null ? null : FactorSection.Of(balanced, factorial, cutShort),
            ProblemSection.Of(balanced, ofAllLevels),
            BestKnownSection.Of(experiment),
            ComparisonSection.Of(balanced, ofAllLevels, clocked, cutShort),
        ];
        Section?[] evidence =
        [
            FeasibilitySection.Of(ranking),
            factorial is null ? null : TestSection.Of(balanced, ranking, factorial),
            PairSection.Of(ranking, seed),
            CellSection.Of(experiment, seed),
        ];
        string conclusion = Phrases.Sentences(
            Wording.Conclusion.Of(experiment, ranking), Interactions.Reversals(experiment, factorial?.Margins ?? []),
            Ending(experiment, ranking));
        return new(name, conclusion, experiment, ranking, [.. told.Concat(evidence).OfType<Section>()])
        {
            Notes = [.. told.SelectMany(section => section?.Paragraphs ?? [])],
        };
    }

    public static Findings Of(StudyResults results)
    {
        if (TuningOutcome.Of(results) is not { } tuning)
        {
            return Of(results, results);
        }

        Findings test = Of(tuning.Test, results);
        Section?[] sections = [test.Sections[0], TuningSection.Of(tuning, results.Study.Seed), .. test.Sections.Skip(1)];
        return test with
        {
            Conclusion = Phrases.Sentences(TuningSection.Opening(tuning), tuning.Winner is null ? null : test.Conclusion),
            Sections = [.. sections.OfType<Section>()],
            Tuning = tuning,
        };
    }

    /// <param name="results">What is analysed.</param>
    /// <param name="whole">All that was run, of which that may be a part.</param>
    private static Findings Of(StudyResults results, StudyResults whole)
    {
        Findings plain = Of(results.Study.Name, StudyExperiment.Of(results), results.Study.Seed, clocked: true);
        TracedCell[] traced = TracedCell.Of(results, plain.Experiment);
        AnytimeSection? anytime = traced is [] ? null : new(traced, results.Study.Analysis);
        Cell[][] ranked = RankedCells(results, plain);
        Section[] extra = [.. ExtraSections.Of(results)];
        string? otherVerdict = extra.Select(section => section.Conclusion).FirstOrDefault(sentence => sentence is not null);
        string[] caveats = [.. StudyCaveats.Of(results)];
        string[] aside = otherVerdict is null ? [] : [StudyCaveats.RankingAside];
        string?[] conclusion =
        [
            results.Complete ? null : StudyCaveats.Partial(results),
            otherVerdict is null ? plain.Conclusion : Phrases.Sentences(otherVerdict, Ending(plain.Experiment, plain.Ranking)),
            StudyCaveats.AskedAcrossShapes(results),
        ];
        Section ranking = plain.Sections[0];
        FindingsTable[] tradeOff = plain.Ranking.Leagues is not [] && TradeOffTable.Of(results) is { } table ? [table] : [];
        ILookup<bool, Section> pictures = plain.Sections.Skip(1)
            .ToLookup(section => section.Key is FactorSection.Key or ProblemSection.Key or BestKnownSection.Key
                or ComparisonSection.Key);
        Section?[] sections =
        [
            .. extra.Where(section => section.Conclusion is not null),
            ranking with
            {
                Paragraphs = [.. aside, .. ranking.Paragraphs, .. caveats],
                Tables = [.. ranking.Tables, .. tradeOff],
            },
            .. extra.Where(section => section.Conclusion is null),
            .. pictures[true],
            anytime?.Build(Leads(AnytimeSection.Evaluations)),
            EffortSection.Of(results, anytime?.Charts(AnytimeSection.Seconds) ?? [], Leads(AnytimeSection.Seconds)),
            SampleSection.Of(results, plain.Experiment),
            SimulationSection.Of(results),
            ConvergenceSection.Of(results, ranked),
            LayoutSection.Of(results, ranked),
            .. pictures[false],
            CauseSection.Of(results),
            ReproducibilitySection.Of(whole),
        ];
        return plain with
        {
            Conclusion = Phrases.Sentences(conclusion),
            Sections = [.. sections.OfType<Section>()],
            Notes = [.. otherVerdict is null ? plain.Notes : Caveats.OfRuns(plain.Experiment, plain.Ranking), .. caveats],
            Complete = results.Complete,
            Traced = traced,
        };

        LeadTable? Leads(string effort) => anytime is { Levels: > 1 } && CompeteFairly(plain, results.Study)
            ? new(anytime, effort, results.Study.Analysis.Alpha, results.Study.Seed)
            : null;
    }

    // Levels that change the problem have no common goal. A race picks the levels that go on by their luck.
    private static bool CompeteFairly(Findings findings, Study study) => study.Schedule is FixedSchedule
        && Crosstab.Across(findings.Experiment.Factors, null).All(i => !ProblemEdits.Has(findings.Experiment.Factors[i]))
        && (findings.Ranking.Leagues is [] || new Unfairness(findings.Experiment, findings.Ranking).IsOnlyOfBudgets);

    private static string? Ending(Experiment experiment, Ranking ranking) => experiment.Runs.Count == 0 ? null :
        Phrases.Sentences(Effort.Of(experiment, ranking), Wording.Conclusion.Direction(experiment));

    // For each problem, its cells from the best down.
    private static Cell[][] RankedCells(StudyResults results, Findings findings)
    {
        IReadOnlyList<int> factors = findings.Ranking.Factors;
        var places = findings.Ranking.Levels.Index()
            .ToDictionary(entry => entry.Item.Level.Key, entry => entry.Index);
        return [.. results.Cells
            .GroupBy(cell => findings.Experiment.ProblemFactor is { } problem ? Levels(cell)[problem] : "")
            .Select(cells => cells
                .OrderBy(cell => places.GetValueOrDefault(Observation.KeyOf(Levels(cell), factors), int.MaxValue))
                .ToArray())];

        IReadOnlyList<string> Levels(Cell cell) => StudyExperiment.Levels(results.Study, cell);
    }
}
