using System.CommandLine;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.App.Options;

/// <summary>How <c>run</c> and <c>submit</c> find a study, and where its results go.</summary>
internal static class StudyOptions
{
    public static Argument<string> File { get; } = new("STUDY") { Description = "The study file." };

    public static Option<string?> Instances { get; } =
        new("--instances") { HelpName = "DIR", Description = "Look for problem files here. [default: beside the study]" };

    public static Option<string?> Out { get; } =
        SharedOptions.Out("DIR", "The folder for the results. [default: results, beside the study]");

    public static StudyBundle Load(ParseResult parsed) =>
        StudyFile.Load(parsed.GetRequiredValue(File), parsed.GetValue(Instances), EncodingOption.Recoding(parsed));

    public static string Folder(ParseResult parsed) =>
        parsed.GetValue(Out) ?? Path.Combine(Path.GetDirectoryName(parsed.GetRequiredValue(File)) ?? "", "results");
}
