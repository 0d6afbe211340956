using LayoutFarm.Formats.Programs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Programs;

/// <summary>One run of an outside program, on the calling thread. Whatever goes wrong with it is a failed run.</summary>
internal static class ProgramRun
{
    public static RunOutput Of(RunSpec run, CancellationToken cancellation)
    {
        OutsideProgram program = run.Recipe.Program!;
        var code = OutsideCode.Find(program, SearchPaths.OfThisProcess);
        if (code?.Edited is { } edited)
        {
            return Failed($"{edited} is not the file that the study was started with. Run or submit the study again, "
                + "with the same file on every machine.");
        }

        try
        {
            string? workerCode = code is { IsAsSent: false } ? code.DigestOfUsed() : null;
            RunOutput output = Of(run, ProgramProcess.Run(program, ProgramInput.Of(run), run.Recipe.Budget, cancellation));
            return code is { IsAsSent: true }
                ? output
                : output with { HoldsFor = OutsideProgram.NoDigest, WorkerCode = workerCode };
        }
        catch (InputException fault)
        {
            return Failed(fault.Message);
        }
    }

    /// <summary>The run of a program that ended in this way.</summary>
    public static RunOutput Of(RunSpec run, ProgramEnd end)
    {
        try
        {
            return end switch
            {
                { Flooded: true } => Failed(
                    $"it printed more than {ProgramProcess.MostOutputBytes >> 20} MB. Print fewer layouts.", end.LastErrors),
                { ExitCode: OutOfMemoryKiller.ExitCode } => Failed(OutOfMemoryKiller.Cause, end.LastErrors),
                { ExitCode: not (0 or null) } => Failed($"it ended with exit code {end.ExitCode}.", end.LastErrors),
                _ => Score(run, end),
            };
        }
        catch (InputException fault)
        {
            return Failed(fault.Message, end.LastErrors);
        }
    }

    private static RunOutput Score(RunSpec run, ProgramEnd end)
    {
        (OutsideProgram program, Budget budget) = (run.Recipe.Program!, run.Recipe.Budget);
        ProgramOutput printed = ProgramOutput.Read(run, end.Output, interrupted: end.ExitCode is null || end.OutOfTime);
        bool overran = end.OutOfTime || printed.Overran;
        bool cutOff = end.ExitCode is null && !overran;
        string late = $"it did not end within its timeout of {Figure.Of(program.Timeout(budget).TotalSeconds)} s";
        if (printed.Last is not { } last)
        {
            string cause = $"it printed no layout within its budget of {budget}.";
            return overran ? new(new(RunStatus.Infeasible, printed.Spent, [], [], cause), null)
                : Failed(cutOff ? $"{late}." : "it printed no layout.", end.LastErrors);
        }

        RunOutput output = RunOutput.Of(run, [cutOff ? last : last with { Evaluations = printed.Spent }]);
        return !cutOff ? output : output with
        {
            Result = output.Result with { Cause = output.Result.Cause ?? $"{late}, so its last layout before then counts." },
            HoldsFor = program.Digest,
        };
    }

    private static RunOutput Failed(string cause, string errors = "") =>
        new(RunResult.Failed(errors is "" ? cause : $"{cause} Its standard error ends: {errors}"), null);
}
