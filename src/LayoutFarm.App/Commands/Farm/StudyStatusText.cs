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

    public static void PrintTable(IReadOnlyList<StudyStatus> studies)
    {
        foreach (string line in Table(studies, narrow: !Console.IsOutputRedirected))
        {
            Console.Out.WriteLine(line);
        }
    }

    /// <param name="studies">One for each row.</param>
    /// <param name="narrow">Whether it must fit a terminal. A remark then has a line of its own.</param>
    public static IEnumerable<string> Table(IReadOnlyList<StudyStatus> studies, bool narrow)
    {
        string[] headers = ["study", "state", ">runs", ">done", ">threads", ">runs/s", ">left", "owner", ""];
        string[] lines = Terminal.Lines(headers, studies.Select(study => (string[])
        [
            study.Id,
            Keyword.Of(study.State),
            narrow ? Done(study).Replace(" of ", "/") : Done(study),
            $"{(int)(100 * study.Progress)}%",
            study.Threads > 0 ? Figure.Whole(study.Threads) : "",
            study.RunsPerSecond > 0 ? Rate(study.RunsPerSecond) : "",
            study.SecondsLeft is { } seconds ? Figure.Duration(seconds) : "",
            study.Owner,
            narrow ? "" : Remark(study),
        ]));
        return lines[1..]
            .Zip(studies, (line, study) => narrow && Remark(study) is [_, ..] remark ? [line, Indent(remark)] : new[] { line })
            .SelectMany(own => own)
            .Prepend(lines[0]);

        static string Indent(string remark) => $"  {Terminal.Safe(remark).ReplaceLineEndings(" ")}";
    }

    private static string Done(StudyStatus study) => $"{Figure.Whole(study.Runs.Done)} of {Figure.Whole(study.Runs.Total)}";

    private static string Remark(StudyStatus study) => string.Join(", ", new[]
    {
        study is { Priority: not 0, State: StudyState.Running } ? $"priority {study.Priority}" : null,
        study.Runs.Infeasible > 0 ? $"{Figure.Whole(study.Runs.Infeasible)} infeasible" : null,
        study.Runs.Failed > 0 ? $"{Figure.Whole(study.Runs.Failed)} failed" : null,
        Shunned(study),
        study switch
        {
            { Cause: { } cause } => cause,
            { Outdated: { } changes, State: StudyState.Paused or StudyState.Cancelled } => $"cannot be resumed: {changes}",
            { State: StudyState.Paused } => "waiting to be resumed",
            { Trouble: not null } => "held up",
            { Waiting: { } reason } => $"waiting: {reason}{HowLong(study)}",
            _ => study.Outdated,
        },
    }.OfType<string>());

    private static string? Shunned(StudyStatus study) =>
        study.Workers.Where(worker => worker.ShunnedBy.Contains(study.Id)).Select(one => one.Node).ToArray() is [_, ..] nodes
            ? $"no more runs go to {Figure.List(nodes, "or")}, which failed what others finish"
            : null;

    private static string HowLong(StudyStatus study) => study switch
    {
        { WaitedSeconds: { } waited, SecondsToWait: { } left } =>
            $" ({Figure.Duration(waited)} so far, and about {Figure.Duration(left)} more)",
        { WaitedSeconds: { } waited and > 0 } => $" ({Figure.Duration(waited)} so far)",
        _ => "",
    };
}
