using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Coordination;

// Only studies that run, or that were asked about lately, stay in memory, each in a child.
internal sealed partial class Coordinator
{
    private static readonly TimeSpan IdleLimit = TimeSpan.FromMinutes(2);

    private readonly Dictionary<string, LoadedStudy> _loaded = [];
    private int _loads;

    private LoadedStudy Load(string id)
    {
        Timers.StartSingleTimer(id, new UnloadStudy(id), IdleLimit);
        if (!_loaded.TryGetValue(id, out LoadedStudy? study))
        {
            StudyEntry? entry = _studies.GetValueOrDefault(id);
            long? finishedRuns = entry?.State == StudyState.Finished ? entry.Counts.Done : null;
            Props props = Props.Create(() => new StudyActor(id, finishedRuns, _options, _checkpoints, _aggregator));
            _loaded[id] = study = new LoadedStudy(Context.ActorOf(props, $"study-{++_loads}-{id}"));
        }

        return study;
    }

    /// <summary>Passes a user's request on. The user gets an answer even if the study turns out to be unreadable.</summary>
    private void Relay(string id, IRequest request)
    {
        LoadedStudy study = Load(id);
        Task.WhenAny(study.Actor.Ask(request, CoordinatorSupervisor.LongestRequest), study.Lost.Task).Unwrap().PipeTo(Sender);
    }

    private void Unload(StudyIdle idle)
    {
        bool wanted = Timers.IsTimerActive(idle.Id) || _studies.GetValueOrDefault(idle.Id)?.State == StudyState.Running;
        if (!wanted && _loaded.Remove(idle.Id, out LoadedStudy? study))
        {
            Context.Stop(study.Actor);
        }
    }

    private void Abandon(StudyUnreadable unreadable)
    {
        _loaded.Remove(unreadable.Id, out LoadedStudy? study);
        study?.Lost.SetResult(new Status.Failure(new FarmException(Refusal.Conflict, $"{unreadable.Id}: {unreadable.Cause}")));
        End(unreadable.Id, unreadable.Cause);
    }

    private sealed record LoadedStudy(IActorRef Actor)
    {
        public TaskCompletionSource<object> Lost { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
