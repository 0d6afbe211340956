using System.Data.Common;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;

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
            Props props = Props.Create(() => new StudyActor(id, entry, _options, _checkpoints, _aggregator));
            _loaded[id] = study = new LoadedStudy(Context.ActorOf(props, $"study-{++_loads}-{id}"));
        }

        return study;
    }

    /// <summary>Passes a user's request on. The user gets an answer even if the study turns out to be unreadable.</summary>
    private void Relay(string id, IRequest request) => AskStudy(id, request).PipeTo(Sender);

    private Task<object> AskStudy(string id, IRequest request)
    {
        LoadedStudy study = Load(id);
        return Task.WhenAny(study.Actor.Ask(request, CoordinatorSupervisor.LongestRequest), study.Lost.Task).Unwrap();
    }

    /// <summary>Takes the request up again once the study's journal has been read, or has proved unreadable.</summary>
    private void InspectFirst(IStudyRequest request) => AskStudy(request.Id, new InspectStudy(request.Id))
        .PipeTo(Self, Sender, success: _ => new Inspected(request), failure: _ => new Inspected(request));

    /// <summary>Has those studies read whose rows are not all as they were written. Each then fails with the cause.</summary>
    private async Task CheckAsync(string[] ids, IActorRef self)
    {
        foreach (string id in await DedicatedThread.Run(() => Array.FindAll(ids, id => !IsWhole(id))))
        {
            Task inspection = self.Ask(new InspectStudy(id), CoordinatorSupervisor.LongestRequest);
            await inspection.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        bool IsWhole(string id)
        {
            try
            {
                return Database.Read(table => table.IsWhole(StudyActor.IdPrefix + id));
            }
            catch (DbException)
            {
                return false;
            }
        }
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

    private sealed record Inspected(IStudyRequest Request);

    private sealed record LoadedStudy(IActorRef Actor)
    {
        public TaskCompletionSource<object> Lost { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
