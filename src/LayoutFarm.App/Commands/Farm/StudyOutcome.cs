using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Formats.Results;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary>What the user gets of a study: its files, its ranked table and an exit code.</summary>
internal static class StudyOutcome
{
    /// <summary>Saves the results of a study that has ended, unless it never finished.</summary>
    public static async Task<int> DeliverAsync(
        IFarm farm, StudyStatus study, string folder, bool json, CancellationToken cancellation)
    {
        if (study.State == StudyState.Finished)
        {
            Save(await farm.ResultsAsync(study.Id, cancellation), folder, json);
        }

        return Judge(study);
    }

    public static void Save(RenderedResults results, string folder, bool json)
    {
        RankedTable.Save(results.Files, folder);
        if (json)
        {
            using Stream output = Console.OpenStandardOutput();
            output.Write(results.Files.Single(file => file.Path == AnalysisFile.Name).Content);
        }
        else
        {
            RankedTable.Print(folder);
        }

        if (!results.Complete)
        {
            Terminal.Note("These results are partial: the study has not finished.");
        }
    }

    public static int Judge(StudyStatus study)
    {
        (int code, string? complaint) = study switch
        {
            { State: not StudyState.Finished } => (ExitCode.Failed,
                $"The study is {Keyword.Of(study.State)}. {study.Cause}".Trim()),
            { Runs.Failed: > 0 } => (ExitCode.Failed,
                $"{Figure.Count(study.Runs.Failed, "run")} failed {StudyQueue.Attempts} times; the results give each cause. "
                + "Repeat the study to try again."),
            _ when study.Runs.Infeasible == study.Runs.Done => (ExitCode.Infeasible,
                "No run found a feasible layout. Raise the budget, relax the shape limits or enlarge the site."),
            _ => (ExitCode.Done, null),
        };
        if (complaint is not null)
        {
            Terminal.Error(complaint);
        }

        return code;
    }
}
