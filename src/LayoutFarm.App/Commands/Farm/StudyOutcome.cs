using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Results;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary>What the user gets of a study: its files, its ranked table and an exit code.</summary>
internal static class StudyOutcome
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(1);

    /// <summary>Waits for a study's end and saves its results, unless it never finishes.</summary>
    /// <param name="watch">Follows it.</param>
    /// <param name="folder">For the results.</param>
    /// <param name="json">Whether to print <c>analysis.json</c> in place of the ranked table.</param>
    /// <param name="cancellation">Ends the wait.</param>
    public static async Task<int> DeliverAsync(StudyWatch watch, string folder, bool json, CancellationToken cancellation)
    {
        while (true)
        {
            StudyStatus study = await watch.FollowAsync(cancellation);
            if (study.State != StudyState.Finished)
            {
                return Judge(study);
            }

            // Another submission may have come between the last look and the results. The next look then shows it.
            RenderedResults results = await watch.Farm.ResultsAsync(study.Id, cancellation);
            if (results.Edition == study.Edition && (results.Complete || results.Damage is not null))
            {
                return Save(results, folder, json) is not ExitCode.Done and var code ? code : Judge(study);
            }

            await Task.Delay(RetryAfter, cancellation);
        }
    }

    /// <summary>What could be read of a damaged study is saved too, but that is no success.</summary>
    public static int Save(RenderedResults results, string folder, bool json)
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

        if (results.Damage is not null)
        {
            Terminal.Error($"These results are partial. {results.Damage}");
            return ExitCode.Failed;
        }

        if (!results.Complete)
        {
            Terminal.Note("These results are partial: the study has not finished.");
        }

        return ExitCode.Done;
    }

    public static int Judge(StudyStatus study)
    {
        (int code, string? complaint) = study switch
        {
            { State: not StudyState.Finished } => (ExitCode.Failed,
                $"The study is {Keyword.Of(study.State)}. {study.Cause}".Trim()),
            { Runs.Failed: > 0 } => (ExitCode.Failed,
                $"{Figure.Count(study.Runs.Failed, "run")} failed; the results give each cause. Repeat the study to try again."),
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
