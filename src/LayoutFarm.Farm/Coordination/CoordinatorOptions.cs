using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Farm.Coordination;

/// <summary>Where a coordinator keeps its studies, how often it saves long runs, and the methods that its workers have.</summary>
internal sealed record CoordinatorOptions(JournalStore Store, TimeSpan CheckpointEvery, IReadOnlyList<ISearchMethod> Methods)
{
    /// <summary>Why a study with outside programs is refused or stopped without <see cref="AllowsPrograms"/>.</summary>
    public const string NoPrograms =
        "It has outside programs, which a coordinator takes only if it was started with --allow-programs.";

    public bool AllowsPrograms { get; init; }

    /// <summary>The node's name and build. A worker of another build is refused.</summary>
    public (string Name, string Build) Node { get; init; } = ("", "");

    /// <summary>How long a worker may be silent before its runs go to others.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(JobBoard.UsualSilence);
}
