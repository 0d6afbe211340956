using System.Diagnostics;
using System.Runtime;
using LayoutFarm.Cancellation;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Programs;
using LayoutFarm.Layouts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Workers;

/// <summary>Does one part of a job on the calling thread. The last segment of a ring completes its run.</summary>
internal sealed class JobRunner(JobAssignment job, Func<RecipeRecord, Recipe> recipeOf, JobChannels channels)
{
    private static readonly TimeSpan ReportEvery = TimeSpan.FromMilliseconds(250);

    // Between the checkpoints of a ring that is asked for one now. Shorter finds a common epoch sooner, and saves more in vain.
    private static readonly TimeSpan HurriedEvery = TimeSpan.FromMilliseconds(100);

    private readonly Dictionary<string, Recipe> _recipes = [];
    private readonly long[] _sent = new long[job.Parts];
    private readonly Stopwatch _clock = new();
    private TimeSpan _reported;
    private TimeSpan? _searched;
    private bool _outOfMemory;
    private bool _tooLargeToSave;

    private double Seconds => (job.Resume?.Seconds ?? 0) + _clock.Elapsed.TotalSeconds;

    public void Run()
    {
        List<RunRecord> records = [];
        foreach (RunOrder order in job.Runs)
        {
            DateTimeOffset started = DateTimeOffset.UtcNow;
            _clock.Restart();
            _searched = null;
            if (Attempt(order) is not { } output)
            {
                return;
            }

            byte[]? layout = output.Layout is null ? null : LayoutCodec.Encode(output.Layout);
            _clock.Stop();
            var timing = new RunTiming(job.Nodes, started, Seconds, job.Parts)
            {
                Overhead = (_clock.Elapsed - _searched)?.TotalSeconds ?? 0,
            };
            records.Add(new RunRecord(order.Key, output.Result, timing, layout)
            {
                HoldsFor = output.HoldsFor,
                WorkerCode = output.WorkerCode,
                Front = output.Front is [] ? null : [.. output.Front.Select(LayoutCodec.Encode)],
            });
        }

        channels.Report(new JobDone(job.Job, [.. records]) { Crashed = _outOfMemory });
    }

    private static double Progress(RingSegment segment) => segment.Islands.Average(island => island.Progress);

    /// <summary>Null when this part has nothing to hand in.</summary>
    private RunOutput? Attempt(RunOrder order)
    {
        try
        {
            return Interruption.Allow(() => Compute(order), channels.Released);
        }
        catch (Exception exception)
        {
            bool outOfMemory = exception.GetBaseException() is OutOfMemoryException;
            _outOfMemory |= outOfMemory;
            string cause = outOfMemory ? "it ran out of memory." : $"{exception.GetType().Name}: {exception.Message}";
            return channels.Released.IsCancellationRequested ? null : new RunOutput(RunResult.Failed(cause), null);
        }
    }

    private RunOutput? Compute(RunOrder order)
    {
        Recipe recipe = _recipes.GetValueOrDefault(order.Key.Recipe)
            ?? (_recipes[order.Key.Recipe] = recipeOf(job.Recipes.First(known => known.Key == order.Key.Recipe)));
        var run = new RunSpec(recipe, order.Replicate, order.Key.Seed);
        if (recipe.Program is not null)
        {
            return ProgramRun.Of(run, channels.Released);
        }

        TimeSpan compiled = JitInfo.GetCompilationTime(currentThread: true);
        IslandOutcome[] outcomes = Search(run.Task);
        if (job.Part > 0)
        {
            outcomes = [.. EarlierOutcomes(), .. outcomes];
        }

        if (job.Part == job.Parts - 1)
        {
            TimeSpan compiling = JitInfo.GetCompilationTime(currentThread: true) - compiled;
            _searched = compiling < _clock.Elapsed ? _clock.Elapsed - compiling : null;
            return RunOutput.Of(run, outcomes);
        }

        Send(job.Part + 1, null, outcomes);
        return null;
    }

    private IslandOutcome[] EarlierOutcomes()
    {
        while (true)
        {
            if (channels.Inbox.Take(job.Part - 1, channels.Released).Outcomes is { } outcomes)
            {
                return outcomes;
            }
        }
    }

    private IslandOutcome[] Search(SearchTask task)
    {
        RingSegment segment = job.Resume is { } saved
            ? RingSegment.Restore(task, saved.Epoch, saved.Islands, job.Part, job.Parts)
            : new(task, job.Part, job.Parts);
        int firstEpoch = segment.Epoch;
        if (job.Resume is not null)
        {
            SendMigrants(segment);
        }

        while (!segment.Finished)
        {
            channels.Released.ThrowIfCancellationRequested();
            segment.Advance(sender => channels.Inbox.Take(sender, channels.Released).Batch!);
            SendMigrants(segment);
            if (job.Runs.Length == 1)
            {
                AfterEpoch(segment, firstEpoch);
            }
        }

        IslandOutcome[] outcomes = segment.Outcomes();
        if (job.Parts > 1)
        {
            // The rest of the ring may go on for hours. An idle epoch makes this segment's state stand for all of theirs.
            channels.Inbox.KeepOnly(message => message.Outcomes is not null);
            Report(segment);
            segment.Advance();
            Save(segment, final: true);
        }

        return outcomes;
    }

    private void AfterEpoch(RingSegment segment, int firstEpoch)
    {
        if (_clock.Elapsed - _reported >= ReportEvery)
        {
            Report(segment);
        }

        bool asked = channels.SaveRequest.IsOpen;
        if (asked && job.Parts == 1)
        {
            channels.SaveRequest.Close();
        }

        bool due = IsDue(job.CheckpointEvery) || (asked && (job.Parts == 1 || IsDue(HurriedEvery)));
        if (due && !segment.Finished && !_tooLargeToSave)
        {
            Save(segment, final: false);
        }

        bool IsDue(TimeSpan every) => new CheckpointCadence(every, firstEpoch).IsDue(segment.Epoch, _clock.Elapsed);
    }

    private void Report(RingSegment segment)
    {
        _reported = _clock.Elapsed;
        double[] best = [.. segment.Islands.Select(island => island.BestObjective)];
        double?[] diversity = [.. segment.Islands.Select(island => island.TakeCensus()?.Diversity)];
        channels.Report(new PartProgress(job.Job, job.Part, segment.Epoch, Progress(segment), best, diversity));
    }

    private void Save(RingSegment segment, bool final)
    {
        byte[][] states = segment.Save();
        var saved = new Checkpoint(segment.Epoch, Seconds, states) { Progress = Progress(segment) };
        _tooLargeToSave = saved.Bytes() * job.Parts > Checkpoint.MostBytes;
        if (!_tooLargeToSave)
        {
            channels.Report(new CheckpointPiece(job.Job, job.Part, final, saved with { Best = segment.BestOf(states) }));
        }
    }

    private void SendMigrants(RingSegment segment)
    {
        foreach (int receiver in segment.Receivers)
        {
            Send(receiver, segment.Outgoing(receiver), null);
        }
    }

    private void Send(int receiver, MigrantBatch? batch, IslandOutcome[]? outcomes) =>
        channels.Send(new LinkMessage(job.Job, job.Part, receiver, _sent[receiver]++, batch, outcomes));
}
