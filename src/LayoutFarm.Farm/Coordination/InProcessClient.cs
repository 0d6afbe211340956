using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Planning;

namespace LayoutFarm.Farm.Coordination;

/// <summary>The farm whose <see cref="CoordinatorSupervisor"/> is in this process.</summary>
internal sealed class InProcessClient(IActorRef supervisor) : IFarm
{
    public async Task<StudyStatus> SubmitAsync(StudyBundle bundle, string? id, CancellationToken cancellation) =>
        await SubmitAsync(bundle, await DedicatedThread.Run(() => StudyFile.Read(bundle)), id, cancellation);

    public Task<StudyStatus> SubmitAsync(StudyBundle bundle, Study study, string? id, CancellationToken cancellation) =>
        supervisor.Ask<StudyStatus>(new SubmitStudy(StudyId.Check(id ?? StudyId.Of(study, bundle)), bundle, study), cancellation);

    public Task<StudyStatus> SteerAsync(string id, StudyAction action, CancellationToken cancellation) =>
        supervisor.Ask<StudyStatus>(new SteerStudy(id, action), cancellation);

    public Task<StudyStatus> StudyAsync(string id, CancellationToken cancellation) =>
        supervisor.Ask<StudyStatus>(new GetStudy(id), cancellation);

    public Task<FarmStatus> StatusAsync(CancellationToken cancellation) =>
        supervisor.Ask<FarmStatus>(new GetFarm(), cancellation);

    public Task<RenderedResults> ResultsAsync(string id, CancellationToken cancellation) =>
        supervisor.Ask<RenderedResults>(new GetResults(id), cancellation);
}
