using LayoutFarm.EndToEnd.Tests.Farm.Scheduling;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Blame;

/// <summary>Whole studies on a board, second by second. Every lost worker is replaced.</summary>
public sealed class LostWorkerTests
{
    private static readonly Study TwoCells = new Sample(
        "method: mine\nprograms: {mine: {command: [mine], settings: {size: 1}}}\nfactors: {size: [1, 2]}").Study;

    private readonly JobBoardHarness _rig = new();
    private readonly Dictionary<long, int> _started = [];
    private int _hired;

    public static MatrixTheoryData<int, int> Farms => new([1, 2, 5, 30], [1, 4]);

    [Theory, MemberData(nameof(Farms))]
    public void A_study_whose_every_run_kills_its_worker_costs_three_workers_and_the_innocent_one_finishes(
        int workers, int threads)
    {
        Hire(workers, threads);
        _rig.Want("poison", 20, TwoCells);
        _rig.Want("innocent", 100, JobBoardHarness.Program);

        RunUntil(140, threads, runSeconds: 5, (job, age) => _rig.StudyOf(job) == "poison" && age == 1);

        Assert.InRange(_rig.Board.Counters.WorkersLost, 3, 3);
        Assert.All(_rig.Stored, stored => Assert.Equal(stored.Study == "poison", stored.Run.Result.Status == RunStatus.Failed));
        Assert.All(Causes(), cause => Assert.Contains("took 3 workers down", cause));
        Assert.Contains(_rig.Log, line => line.Contains("has fallen silent") && line.Contains("replicate 1 of mine in poison"));
    }

    [Theory, MemberData(nameof(Farms))]
    public void One_deadly_seed_fails_alone(int workers, int threads)
    {
        Hire(workers, threads);
        _rig.Want("mixed", 60, JobBoardHarness.Program);

        RunUntil(60, threads, runSeconds: 20, (job, age) => job.Runs[0].Replicate == 7 && age == 9);

        Assert.Equal(3, _rig.Board.Counters.WorkersLost);
        Assert.Contains("it took 3 workers down", Assert.Single(Causes()));
    }

    [Theory, MemberData(nameof(Farms))]
    public void A_cell_that_exhausts_memory_goes_into_processes_of_its_own_and_the_other_cell_finishes(int workers, int threads)
    {
        Hire(workers, threads);
        _rig.Want("mixed", 30, TwoCells);

        RunUntil(60, threads, runSeconds: 5, (job, age) => job.Recipes[0].Settings is not [] && age == 1, contained: true);

        Assert.InRange(_rig.Board.Counters.WorkersLost, 1, 3);
        Assert.Equal(30, Causes().Length);
        Assert.Single(
            _rig.Stored.Where(stored => stored.Run.Result.Cause is not null).DistinctBy(stored => stored.Run.Key.Recipe));
    }

    [Theory]
    [InlineData(1, 3, 6)]
    [InlineData(3, 3, 15)]
    [InlineData(3, 40, 60)]
    [InlineData(30, 4, 20)]
    [InlineData(10, 100, 60)]
    public void No_program_fails_on_machines_that_are_pre_empted_at_random(int workers, int runSeconds, int meanLife)
    {
        var random = new Random(workers + runSeconds);
        Hire(workers, threads: 1);
        _rig.Want("patient", 200, JobBoardHarness.Program);

        RunUntil(200, threads: 1, runSeconds, (_, _) => random.Next(meanLife) == 0);

        Assert.InRange(_rig.Board.Counters.WorkersLost, 15, long.MaxValue);
        Assert.Empty(Causes());
    }

    [Fact]
    public void A_long_run_that_is_pre_empted_after_the_same_time_again_and_again_shows_that_it_gets_further()
    {
        Hire(1, threads: 1);
        _rig.Want("patient", 1);

        RunUntil(1, threads: 1, runSeconds: 30, (_, age) => age == 6 && _hired < 10);

        Assert.Equal(9, _rig.Board.Counters.WorkersLost);
        Assert.Empty(Causes());
    }

    [Fact]
    public void A_laptop_that_sleeps_and_wakes_counts_against_no_run()
    {
        _rig.Want("patient", 1, JobBoardHarness.Program);
        for (int nap = 0; nap < 5; nap++)
        {
            _rig.Beat("@laptop", 1);
            _rig.Pass(2);
            Assert.False(Assert.Single(_rig.Held).Part.OwnProcess);
            _rig.Kill("@laptop");
            _rig.Pass(15);
        }

        Assert.Equal("no worker is left: @laptop was lost while it held replicate 1 of mine in patient", Wait());

        string Wait() => _rig.Board.View().Studies["patient"].Wait.Cause;
    }

    private string[] Causes() => [.. _rig.Stored.Select(stored => stored.Run.Result.Cause).OfType<string>()];

    private void Hire(int workers, int threads) =>
        Enumerable.Range(0, workers).ToList().ForEach(_ => _rig.Beat($"w{++_hired}", threads));

    /// <summary>A deadly job takes its worker down, unless it can be contained and has a process of its own.</summary>
    private void RunUntil(int stored, int threads, int runSeconds, Func<JobAssignment, int, bool> deadly, bool contained = false)
    {
        for (int workers = _rig.Alive.Count; _rig.Stored.Count < stored; _rig.Pass())
        {
            Assert.InRange(_rig.Now, 0, 100_000);
            foreach ((string worker, JobAssignment job) in _rig.Held.ToList().Where(_rig.Held.Contains))
            {
                _started.TryAdd(job.Job, _rig.Now);
                int age = _rig.Now - _started[job.Job];
                bool dies = deadly(job, age);
                if (dies && !(contained && job.OwnProcess))
                {
                    _rig.Kill(worker);
                }
                else if (dies || age >= runSeconds)
                {
                    _rig.Finish(job, runSeconds, crashed: dies);
                }
            }

            Hire(workers - _rig.Alive.Count, threads);
        }

        Assert.Equal(stored, _rig.Stored.DistinctBy(one => (one.Study, one.Run.Key)).Count());
    }
}
