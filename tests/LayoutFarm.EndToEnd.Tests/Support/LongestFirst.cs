using LayoutFarm.EndToEnd.Tests.Support;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(LongestFirst))]

namespace LayoutFarm.EndToEnd.Tests.Support;

/// <summary>The tests of one class run in turn. A long class that started late would end alone, beside idle cores.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest =
    [
        "RandomDamageTests", "WorkInHandTests", "MigrationTests", "LargeAndDamagedRecordTests", "ManualTests", "WorkerTests",
        "BlameOnProcessesTests", "DialOutTests",
    ];

    public IReadOnlyCollection<T> OrderTestCollections<T>(IReadOnlyCollection<T> testCollections)
        where T : ITestCollection =>
        [.. testCollections.OrderByDescending(one => Longest.Any(name => one.TestCollectionDisplayName.Contains($".{name}")))];
}
