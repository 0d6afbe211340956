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
        TimeSpan timeout = program.Timeout(run.Recipe.Budget);
        ProgramEnd? end = null;
        try
        {
            end = ProgramProcess.Run(program, ProgramInput.Of(run), timeout, cancellation);
            return end switch
            {
                { Flooded: true } =>
                    Failed($"it printed more than {ProgramProcess.MostOutputBytes >> 20} MB. Print fewer layouts."),
                { ExitCode: null } => Failed($"it did not end within its timeout of {Figure.Of(timeout.TotalSeconds)} s."),
                { ExitCode: not 0 } => Failed($"it ended with exit code {end.ExitCode}."),
                _ => RunOutput.Of(run, [ProgramOutput.Read(run, end.Output)]),
            };
        }
        catch (InputException fault)
        {
            return Failed(fault.Message);
        }

        RunOutput Failed(string cause)
        {
            string errors = end?.LastErrors is { Length: > 0 } text ? $" Its standard error ends: {text}" : "";
            return new(RunResult.Failed(cause + errors), null);
        }
    }
}
