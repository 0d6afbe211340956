using LayoutFarm.Formats.Documents;
using LayoutFarm.Problems;
using LayoutFarm.Studies.Adaptive;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads the keys that make a study proceed in rounds.</summary>
internal static class ScheduleReader
{
    private const string TwoLooks = "two-looks";
    private const string Racing = "racing";

    // Fewer runs than this can agree by chance too easily for a level to be dropped on their word.
    private const int LeastFirstLook = 5;

    // More replicates show smaller differences, and take longer. With two looks, the first has to settle most pairs.
    private const int UsualReplicates = 10;
    private const int TestReplicates = 20;
    private const int TwoLookReplicates = 200;

    // The most replicates, as multiples of the first look. Racing can go further, since it drops levels on the way.
    private const int TwoLookGrowth = 5;
    private const int RacingGrowth = 16;

    public static int DefaultReplicates(DocumentNode root) =>
        root.Optional("hybrid") is not null ? 1
        : root.Optional(TuneReader.Key) is not null ? TestReplicates
        : root.Optional("adaptive") is { } adaptive && Rule(adaptive) == TwoLooks ? TwoLookReplicates
        : UsualReplicates;

    public static Study Read(DocumentNode root, StudyGrid grid, Study study) =>
        (root.Optional("adaptive"), root.Optional("hybrid"), root.Optional(TuneReader.Key)) switch
        {
            (null, null, null) => study,
            ({ } adaptive, null, null) => study with { Schedule = Adaptive(adaptive, study) },
            (null, { } hybrid, null) => HybridReader.Read(hybrid, study),
            (null, null, not null) => TuneReader.Read(root, grid, study),
            (_, _, { } tune) => throw tune.Error("a tuning has rounds of its own. Remove adaptive and hybrid."),
            (_, { } hybrid, _) => throw hybrid.Error("a study is either adaptive or hybrid. Remove one."),
        };

    private static string Rule(DocumentNode adaptive) =>
        adaptive.Only("adaptive", "rule", "maxReplicates").Required("rule").Choice("a rule", TwoLooks, Racing);

    private static ISchedule Adaptive(DocumentNode adaptive, Study study)
    {
        string rule = Rule(adaptive);
        if (!study.Factors.Any(factor => factor.Levels.Count > 1 && (factor.Name != Factor.Problem || !study.Analysis.Gaps)))
        {
            throw adaptive.Error("there are no levels to compare. Add a factor other than the problem.");
        }

        if (study.Replicates < LeastFirstLook)
        {
            throw adaptive.Error($"replicates is the size of the first look, and must be at least {LeastFirstLook}.");
        }

        int? most = (int?)adaptive.Optional("maxReplicates")?.Whole(study.Replicates + 1, Limits.Runs);
        return rule == TwoLooks
            ? new TwoLookSchedule(most ?? TwoLookGrowth * study.Replicates)
            : new RacingSchedule(most ?? RacingGrowth * study.Replicates);
    }
}
