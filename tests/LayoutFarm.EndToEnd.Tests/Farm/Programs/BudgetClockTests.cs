using System.IO.Pipes;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Programs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Programs;

public sealed class BudgetClockTests
{
    [Theory]
    [InlineData(2, 2.4, false)]
    [InlineData(2, 2.6, true)]
    [InlineData(100, 101.9, false)]
    [InlineData(100, 102.1, true)]
    public void A_slow_start_costs_a_program_none_of_its_time(double budget, double searched, bool over)
    {
        var clock = new BudgetClock(Seconds(budget));
        clock.Look(Seconds(200), startUp: null, printed: 0);
        Assert.False(clock.IsOver);

        clock.Look(Seconds(201), Seconds(201), printed: 0);
        clock.Look(Seconds(201 + searched), Seconds(201), printed: 70);

        Assert.Equal((over, over ? 70 : null), (clock.IsOver, clock.PrintedInTime));
    }

    [Fact]
    public void A_program_gains_no_time_by_never_reading()
    {
        var clock = new BudgetClock(Seconds(2));
        clock.Look(Seconds(3), startUp: null, printed: 0);

        clock.Look(Seconds(4), startUp: null, printed: 70);

        Assert.Equal((true, 0), (clock.IsOver, clock.PrintedInTime));
    }

    [Fact]
    public async Task The_start_up_ends_when_the_program_reads_its_first_byte()
    {
        Repository.Require(OperatingSystem.IsLinux(), "Linux");
        using var ours = new AnonymousPipeServerStream(PipeDirection.Out);
        using var theirs = new AnonymousPipeClientStream(PipeDirection.In, ours.ClientSafePipeHandle);
        using var feeder = new PipeFeeder(ours, [1, 2, 3], timed: true);
        Assert.Null(feeder.StartUp(Seconds(1)));

        Assert.Equal(1, theirs.ReadByte());

        await Patience.UntilAsync(() => Task.FromResult(feeder.StartUp(Seconds(2))), startUp => startUp is not null);
        Assert.Equal(Seconds(2), feeder.StartUp(Seconds(3)));
        Assert.Equal([2, 3, -1], [theirs.ReadByte(), theirs.ReadByte(), theirs.ReadByte()]);
    }

    private static TimeSpan Seconds(double count) => TimeSpan.FromSeconds(count);
}
