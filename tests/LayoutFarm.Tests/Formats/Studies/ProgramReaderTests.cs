using LayoutFarm.Formats.Studies;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Studies;

public sealed class ProgramReaderTests
{
    [Theory]
    [InlineData("mine: {command: python3 search.py}", "as no shell reads it")]
    [InlineData("mine: {command: []}", "needs a program to run")]
    [InlineData("auto: {command: [x]}", "there is a method called auto already")]
    [InlineData("mine: {command: [x], files: [../search.py]}", "is not in the study's folder")]
    [InlineData("mine: {command: [x], files: [/search.py]}", "is not in the study's folder")]
    [InlineData("mine: {command: [x], files: ['C:\\search.py']}", "is not in the study's folder")]
    [InlineData("mine: {command: [x], files: [search.py]}", "did not come with the study")]
    [InlineData("mine: {command: [x], settings: {cost: 1}}", "a setting cannot be called")]
    [InlineData("mine: {command: [x]}", "no run would use a program")]
    public void A_program_that_cannot_be_used_is_refused_at_its_line(string program, string cause) => Assert.Matches(
        $"^study.yaml.*2.*{cause}",
        Assert.Throws<InputException>(() => LocalStudy.Read($"problem: plant.json\nprograms: {{{program}}}")).Message);

    [Theory]
    [InlineData("command: [python3, search.sh]", "Add: files: [search.sh]")]
    [InlineData("command: [./search.sh], files: [search.sh]", "Windows line endings")]
    [InlineData("command: [x], files: [more]", "is a folder")]
    [InlineData("command: [sh, more/../search.sh]", "from which .. leads elsewhere")]
    public void A_slip_with_its_files_is_refused_before_any_run(string program, string cause)
    {
        using var folder = new ScratchFolder();
        folder.Write("plant.json", LocalStudy.Plant);
        folder.Write("search.sh", "#!/bin/sh\r\n");
        Directory.CreateDirectory(folder["more"]);
        string study = folder.Write("study.yaml", $"problem: plant.json\nmethod: mine\nprograms: {{mine: {{{program}}}}}");

        Assert.Contains(cause, Assert.Throws<InputException>(() => StudyFile.Read(StudyFile.Load(study))).Message);
    }

    [Fact]
    public void Its_runs_are_done_again_when_its_file_command_or_default_changes_but_not_for_a_longer_timeout()
    {
        using var folder = new ScratchFolder();
        folder.Write("plant.json", LocalStudy.Plant);
        string[] keys =
        [
            Key("a", "command: [x], settings: {rate: 1}"), Key("b", "command: [x], settings: {rate: 1}"),
            Key("a", "command: [y], settings: {rate: 1}"), Key("a", "command: [x], settings: {rate: 2}"),
        ];

        Assert.Distinct(keys);
        Assert.Equal(keys[0], Key("a", "command: [x], settings: {rate: 1}, timeout: 1h"));

        string Key(string source, string program)
        {
            folder.Write("search.py", source);
            string study = $"problem: plant.json\nmethod: mine\nprograms: {{mine: {{files: [search.py], {program}}}}}";
            return StudyFile.Read(StudyFile.Load(folder.Write("study.yaml", study))).Cells[0].Recipe.Key;
        }
    }
}
