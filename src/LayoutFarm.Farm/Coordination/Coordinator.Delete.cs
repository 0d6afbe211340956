using Akka.Event;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;

namespace LayoutFarm.Farm.Coordination;

// A deleted study leaves the list first, and its records go afterwards. After a crash in between, they go at the next start.
internal sealed partial class Coordinator
{
    private readonly HashSet<string> _erasing = [];

    private void Delete(DeleteStudy delete)
    {
        if (_studies[delete.Id].State == StudyState.Running)
        {
            Refuse(Refusal.Conflict, $"Cannot delete {delete.Id}: it is running. Pause or cancel it first.");
            return;
        }

        IActorRef client = Sender;
        Log.Info("Study {0} is being deleted. {1}", delete.Id, Whose(_studies[delete.Id].OwnerName, delete.By));
        Store([new StudyDeleted(delete.Id, Erased: false)], () => Erase(delete.Id, client));
    }

    private void Forget(StudyDeleted deleted)
    {
        _studies.Remove(deleted.Id);
        _rounds.Remove(deleted.Id);
        _outdated.Remove(deleted.Id);
        _claims.Remove(deleted.Id);
        if (deleted.Erased)
        {
            _erasing.Remove(deleted.Id);
        }
        else
        {
            _erasing.Add(deleted.Id);
        }
    }

    private void Erase(string id, IActorRef client)
    {
        _loaded.Remove(id, out LoadedStudy? study);
        EraseAsync(id, study?.Actor).PipeTo(
            Self,
            success: unfreed => new Erasure(id, client, unfreed, null),
            failure: fault => new Erasure(id, client, null, fault));
    }

    /// <summary>Returns why the space could not be given back, if so.</summary>
    private async Task<string?> EraseAsync(string id, IActorRef? study)
    {
        if (study is not null)
        {
            await study.GracefulStop(CoordinatorSupervisor.LongestRequest, new CloseStudy());
        }

        await _checkpoints.Ask(new EraseCheckpoints(id), CoordinatorSupervisor.LongestRequest);
        return await DedicatedThread.Run(() =>
        {
            Database.Write(table => table.Trim(StudyActor.IdPrefix + id, long.MaxValue));
            return Database.Shrink();
        });
    }

    private void EndErasure(Erasure erasure)
    {
        if (erasure.Fault is not null)
        {
            Fail(erasure.Fault);
            return;
        }

        Log.Info("Study {0} is deleted.", erasure.Id);
        if (erasure.Unfreed is not null)
        {
            Log.Warning("The journal keeps the space of {0} for later studies: {1}", erasure.Id, erasure.Unfreed);
        }

        Store([new StudyDeleted(erasure.Id, Erased: true)], () => erasure.Client.Tell(new DeletedStudy(erasure.Id)));
    }

    private sealed record Erasure(string Id, IActorRef Client, string? Unfreed, Exception? Fault);
}
