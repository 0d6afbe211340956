using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>The farm whose <see cref="CoordinatorSupervisor"/> is in this process.</summary>
internal sealed class InProcessClient(IActorRef supervisor, IReadOnlyList<ISearchMethod> methods) : IFarm
{
    /// <summary>How long a process that is told to stop waits for checkpoints. Slurm and Kubernetes kill it after 30 s.</summary>
    public static TimeSpan StopPatience { get; } = TimeSpan.FromSeconds(20);

    /// <summary>Who asks.</summary>
    public Person By { get; init; } = Person.Administrator;

    public async Task<StudyStatus> SubmitAsync(
        StudyBundle bundle, string? id, CancellationToken cancellation, bool replace = false, int? priority = null)
    {
        Study study = await DedicatedThread.Run(() => StudyFile.Read(bundle, methods));
        var submit = new SubmitStudy(StudyId.Check(id ?? StudyId.Of(study.Name, bundle)), bundle, study)
        {
            By = By,
            Unnamed = id is null,
            Replace = replace,
            Priority = priority,
        };
        return await SubmitAsync(submit, cancellation);
    }

    public Task<StudyStatus> SubmitAsync(SubmitStudy submit, CancellationToken cancellation) =>
        supervisor.Ask<StudyStatus>(submit, cancellation);

    public Task<StudyStatus> SteerAsync(string id, StudyAction action, CancellationToken cancellation) =>
        supervisor.Ask<StudyStatus>(new SteerStudy(id, action, By), cancellation);

    public Task<StudyStatus> StudyAsync(string id, CancellationToken cancellation) =>
        supervisor.Ask<StudyStatus>(new GetStudy(id), cancellation);

    /// <inheritdoc cref="InspectStudy"/>
    public Task<StudyStatus> InspectAsync(string id, CancellationToken cancellation) =>
        supervisor.Ask<StudyStatus>(new InspectStudy(id), cancellation);

    public Task<FarmStatus> StatusAsync(CancellationToken cancellation) =>
        supervisor.Ask<FarmStatus>(new GetFarm(), cancellation);

    public Task<RenderedResults> ResultsAsync(string id, CancellationToken cancellation, int? earlier = null) =>
        supervisor.Ask<RenderedResults>(new GetResults(id, earlier), cancellation);

    public Task<DeletedStudy> DeleteAsync(string id, CancellationToken cancellation) =>
        supervisor.Ask<DeletedStudy>(new DeleteStudy(id, By), cancellation);

    /// <summary>For what only the API asks.</summary>
    public Task<T> AskAsync<T>(IRequest request, CancellationToken cancellation) => supervisor.Ask<T>(request, cancellation);

    /// <summary>Stops every run at a checkpoint, for good. False if some could not be stored in time.</summary>
    public async Task<bool> StopRunsAsync()
    {
        try
        {
            await supervisor.Ask<SavedRuns>(new StopRuns(), StopPatience);
            return true;
        }
        catch (Exception failure) when (failure is AskTimeoutException or FarmException)
        {
            return false;
        }
    }
}
