namespace LayoutFarm.Farm.Scheduling;

/// <summary>
/// A worker's thread as the scheduler sees it. It serves one study at a time. Behind a brief job it may have that study's next
/// one at hand, while nothing ever queues behind a long one.
/// </summary>
internal sealed class SearchThread(WorkerLoad worker, int number)
{
    public WorkerLoad Worker => worker;

    public int Number => number;

    public List<Job> Jobs { get; } = [];

    public void Take(Job job)
    {
        Jobs.Add(job);
        worker.Jobs.Add(job);
        Account(job.Study, Jobs.Count == 1 ? 1 : 0);
    }

    public void Release(Job job)
    {
        Jobs.Remove(job);
        worker.Jobs.Remove(job);
        Account(job.Study, Jobs.Count == 0 ? -1 : 0);
    }

    private void Account(StudyQueue study, int gained)
    {
        worker.Busy += gained;
        study.Threads += gained;
        study.Owner.Threads += gained;
        _ = Jobs is [{ IsBrief: true }] ? study.Followable.Add(this) : study.Followable.Remove(this);
    }
}
