using LayoutFarm.Formats;

namespace LayoutFarm.Farm;

/// <summary>What users can ask of a farm, in this process or over its API. A refusal is a <see cref="FarmException"/>.</summary>
internal interface IFarm
{
    /// <summary>Starts a study, or revises the one that has this id. Without an id, one is made from the study's files.</summary>
    Task<StudyStatus> SubmitAsync(StudyBundle bundle, string? id, CancellationToken cancellation);

    Task<StudyStatus> SteerAsync(string id, StudyAction action, CancellationToken cancellation);

    Task<StudyStatus> StudyAsync(string id, CancellationToken cancellation);

    Task<FarmStatus> StatusAsync(CancellationToken cancellation);

    Task<RenderedResults> ResultsAsync(string id, CancellationToken cancellation);
}

/// <summary>The farm whose <see cref="Steward"/> is in this process.</summary>
internal sealed class FarmDesk(IActorRef steward) : IFarm
{
    public async Task<StudyStatus> SubmitAsync(StudyBundle bundle, string? id, CancellationToken cancellation) =>
        await SubmitAsync(bundle, await OwnThread.Run(() => StudyFile.Read(bundle)), id, cancellation);

    public Task<StudyStatus> SubmitAsync(StudyBundle bundle, Study study, string? id, CancellationToken cancellation) =>
        steward.Ask<StudyStatus>(new Submit(StudyId.Check(id ?? StudyId.Of(study, bundle)), bundle, study), cancellation);

    public Task<StudyStatus> SteerAsync(string id, StudyAction action, CancellationToken cancellation) =>
        steward.Ask<StudyStatus>(new Steer(id, action), cancellation);

    public Task<StudyStatus> StudyAsync(string id, CancellationToken cancellation) =>
        steward.Ask<StudyStatus>(new GetStudy(id), cancellation);

    public Task<FarmStatus> StatusAsync(CancellationToken cancellation) => steward.Ask<FarmStatus>(new GetFarm(), cancellation);

    public Task<RenderedResults> ResultsAsync(string id, CancellationToken cancellation) =>
        steward.Ask<RenderedResults>(new GetResults(id), cancellation);
}
