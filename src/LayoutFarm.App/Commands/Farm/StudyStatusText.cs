using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary>A study's status as people read it.</summary>
internal static class StudyStatusText
{
    public static string Progress(StudyStatus study) =>
        $"{Done(study)} runs" + (Remark(study) is { Length: > 0 } remark ? $", {remark}" : "");

    public static string Trouble(string cause) => $"The farm is held up: {cause}.";

    public static string Rate(double perSecond) =>
        Figure.Of(perSecond < 1 ? perSecond : Math.Round(perSecond, perSecond < 100 ? 1 : 0));

    public static void PrintTable(IEnumerable<StudyStatus> studies) => Terminal.Table(
        ["study", "state", ">runs", ">done", ">threads", ">runs/s", ">left", ""],
        studies.Select(study => (string[])
        [
            study.Id,
            Keyword.Of(study.State),
            Done(study),
            $"{(int)(100 * study.Progress)}%",
            study.Threads > 0 ? Figure.Whole(study.Threads) : "",
            study.RunsPerSecond > 0 ? Rate(study.RunsPerSecond) : "",
            study.SecondsLeft is { } seconds ? ProgressLine.Duration(seconds) : "",
            Remark(study),
        ]));

    private static string Done(StudyStatus study) => $"{Figure.Whole(study.Runs.Done)} of {Figure.Whole(study.Runs.Total)}";

    private static string Remark(StudyStatus study) => string.Join(", ", new[]
    {
        study.Runs.Infeasible > 0 ? $"{Figure.Whole(study.Runs.Infeasible)} infeasible" : null,
        study.Runs.Failed > 0 ? $"{Figure.Whole(study.Runs.Failed)} failed" : null,
        study switch
        {
            { Cause: { } cause } => cause,
            { Outdated: { } changes, State: StudyState.Paused or StudyState.Cancelled } => $"cannot be resumed: {changes}",
            { State: StudyState.Paused } => "waiting to be resumed",
            { Trouble: not null } => "held up",
            { Waiting: { } reason } => $"waiting: {reason}",
            _ => study.Outdated,
        },
    }.OfType<string>());
}
