using LayoutFarm.Farm.Journal;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Farm.Coordination;

/// <summary>Where a coordinator keeps its studies, how often it saves long runs, and the methods that its workers have.</summary>
internal sealed record CoordinatorOptions(JournalStore Store, TimeSpan CheckpointEvery, IReadOnlyList<ISearchMethod> Methods);
