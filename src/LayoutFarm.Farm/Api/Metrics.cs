using System.Diagnostics;
using System.Globalization;
using System.Text;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Api;

/// <summary>
/// The farm's status in Prometheus's text format. Labels hold only ids, names and fixed words, so none needs escaping.
/// </summary>
internal static class Metrics
{
    public const string ContentType = "text/plain; version=0.0.4; charset=utf-8";

    /// <param name="farm">Null unless this coordinator is the active one and has its journal.</param>
    /// <param name="members">The cluster as this coordinator sees it.</param>
    public static string Of(FarmStatus? farm, IReadOnlyList<ClusterMember> members)
    {
        var text = new StringBuilder();
        using var process = Process.GetCurrentProcess();
        One("process_cpu_seconds_total", "Processor time of this coordinator.", process.TotalProcessorTime.TotalSeconds);
        One("process_resident_memory_bytes", "Memory of this coordinator.", process.WorkingSet64);
        One("layoutfarm_active", "1 if this coordinator runs the studies.", farm is null ? 0 : 1);
        One("layoutfarm_nodes", "Members of the cluster.", members.Count);
        One("layoutfarm_nodes_unreachable", "Members that do not answer.", members.Count(member => !member.Reachable));
        if (farm is null)
        {
            return text.ToString();
        }

        One("layoutfarm_workers", "Workers that offer threads.", farm.Workers.Count);
        One("layoutfarm_threads", "Search threads.", farm.Workers.Sum(worker => worker.Threads));
        One("layoutfarm_threads_busy", "Search threads that have work.", farm.Workers.Sum(worker => worker.Busy));
        One("layoutfarm_runs_stored_total", "Runs written to the journal.", farm.Counters.RunsStored);
        One("layoutfarm_runs_requeued_total", "Runs given out again after a loss.", farm.Counters.RunsRequeued);
        One("layoutfarm_runs_retried_total", "Runs given out again after they threw.", farm.Counters.RunsRetried);
        One("layoutfarm_runs_resumed_total", "Runs that went on from a checkpoint.", farm.Counters.RunsResumed);
        One("layoutfarm_checkpoints_total", "Checkpoints of whole rings.", farm.Counters.Checkpoints);
        One("layoutfarm_workers_lost_total", "Workers that fell silent.", farm.Counters.WorkersLost);
        One("layoutfarm_evictions_total", "Nodes put out of the cluster as unreachable.", farm.Counters.Evictions);
        One("layoutfarm_problems_sent_total", "Problems sent to workers.", farm.Counters.ProblemsSent);
        Add("layoutfarm_studies", "Studies by state.", Enum.GetValues<StudyState>().Select(state =>
            ($"{{state=\"{Keyword.Of(state)}\"}}", (double)farm.Studies.Count(study => study.State == state))));
        EachStudy("layoutfarm_study_runs_planned", "The most runs that a study may need.", study => study.Runs.Total);
        EachStudy("layoutfarm_study_runs_done", "A study's stored runs.", study => study.Runs.Done);
        EachStudy("layoutfarm_study_runs_failed", "A study's runs that threw on every attempt.", study => study.Runs.Failed);
        EachStudy("layoutfarm_study_threads", "Threads at work for a study.", study => study.Threads);
        Add("layoutfarm_owner_threads", "Threads at work for an owner.", farm.Studies
            .Where(study => study.State == StudyState.Running)
            .GroupBy(study => study.Owner, (owner, own) => ($"{{owner=\"{owner}\"}}", (double)own.Sum(study => study.Threads))));

        // A worker that is started again may have its name twice, until the old one is given up.
        WorkerStatus[] workers = [.. farm.Workers.OrderBy(worker => worker.Silent).DistinctBy(worker => worker.Node)];
        EachWorker("layoutfarm_worker_threads", "A worker's search threads.", worker => worker.Threads);
        EachWorker("layoutfarm_worker_threads_busy", "Those that have work.", worker => worker.Busy);
        EachWorker("layoutfarm_worker_memory_bytes", "Memory of its process.", worker => worker.MemoryBytes);
        EachWorker("layoutfarm_worker_memory_limit_bytes", "The most that it may have.", worker => worker.MemoryLimitBytes);
        EachWorker("layoutfarm_worker_pace", "Its speed, where the middle worker's is 1.", worker => worker.Pace);
        EachWorker("layoutfarm_worker_runs_total", "Runs that it has handed in.", worker => worker.Runs);
        EachWorker("layoutfarm_worker_failures_total", "Attempts that failed on it.", worker => worker.Failures);
        Add("layoutfarm_worker_run_seconds", "For how long it has had its oldest run of a study.", workers.SelectMany(
            worker => worker.Running.DistinctBy(run => run.Study),
            (worker, run) => ($"{{worker=\"{worker.Node}\",study=\"{run.Study}\"}}", (double)run.Seconds)));
        return text.ToString();

        void EachWorker(string name, string help, Func<WorkerStatus, double?> value) => Add(name, help, workers
            .Where(worker => value(worker) is not null)
            .Select(worker => ($"{{worker=\"{worker.Node}\"}}", value(worker)!.Value)));

        void One(string name, string help, double value) => Add(name, help, [("", value)]);

        // Only unfinished studies, or the series would grow for ever.
        void EachStudy(string name, string help, Func<StudyStatus, double> value) => Add(name, help, farm.Studies
            .Where(study => study.State is StudyState.Running or StudyState.Paused)
            .Select(study => ($"{{study=\"{study.Id}\"}}", value(study))));

        void Add(string name, string help, IEnumerable<(string Labels, double Value)> samples)
        {
            string type = name.EndsWith("_total", StringComparison.Ordinal) ? "counter" : "gauge";
            text.Append(CultureInfo.InvariantCulture, $"# HELP {name} {help}\n# TYPE {name} {type}\n");
            foreach ((string labels, double value) in samples)
            {
                text.Append(CultureInfo.InvariantCulture, $"{name}{labels} {value}\n");
            }
        }
    }
}
