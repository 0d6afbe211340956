using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;

namespace LayoutFarm.Studies.Sections;

/// <summary>Findings that only some studies have. Listing a maker here adds its section to every output.</summary>
internal static class ExtraSections
{
    /// <summary>Each gives null for a study that it has nothing to say about.</summary>
    private static readonly Func<StudyResults, Section?>[] Makers =
    [
        HybridSection.Of,
        FrontierSection.Of,
        SweepSection.Of,
        AttainmentSection.Of,
        FleetSection.Of,
    ];

    public static IEnumerable<Section> Of(StudyResults results) => Makers.Select(make => make(results)).OfType<Section>();
}
