using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>What users can ask of a farm, in this process or over its API. A refusal is a <see cref="FarmException"/>.</summary>
internal interface IFarm
{
    /// <summary>Starts a study, or grows or replaces the one of this id. Without an id, one is made from its files.</summary>
    Task<StudyStatus> SubmitAsync(
        StudyBundle bundle, string? id, CancellationToken cancellation, bool replace = false, int? priority = null);

    Task<StudyStatus> SteerAsync(string id, StudyAction action, CancellationToken cancellation);

    Task<StudyStatus> StudyAsync(string id, CancellationToken cancellation);

    Task<FarmStatus> StatusAsync(CancellationToken cancellation);

    Task<RenderedResults> ResultsAsync(string id, CancellationToken cancellation, int? earlier = null);

    Task<DeletedStudy> DeleteAsync(string id, CancellationToken cancellation);
}
