using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Designs;

/// <summary>
/// Decides what a study runs next. A study proceeds in rounds, and each is a pure function of the stored results of
/// the earlier ones, so the journal needs only the runs: asking again after a crash gives the same rounds.
/// </summary>
internal interface ISchedule
{
    /// <summary>Whether a level that the latest round leaves out has been beaten, and is reported as dropped.</summary>
    bool DropsLevels => false;

    /// <summary>For a schedule that makes up cells, all that decides which. Another search has other runs.</summary>
    string? Search => null;

    /// <summary>The most runs that all rounds together can ask for.</summary>
    long MostRuns(Study study);

    /// <summary>How often the results may be tested. Alpha is split evenly, so stopping early adds no false positives.</summary>
    int Looks(Study study) => 1;

    /// <summary>The next round, or null when the study is complete. It may take seconds.</summary>
    /// <param name="study">The study that this schedule belongs to.</param>
    /// <param name="earlier">The rounds that it has returned so far, in order.</param>
    /// <param name="stored">Holds every run of those rounds, failed ones too.</param>
    Round? Next(Study study, IReadOnlyList<Round> earlier, IStoredRuns stored);
}

/// <summary>The runs of finished rounds.</summary>
internal interface IStoredRuns
{
    RunResult Result(RunKey run);

    RunTiming Timing(RunKey run);

    /// <summary>Null unless the run is feasible. It is read from the journal, which takes time.</summary>
    Layout? Layout(RunKey run);
}
