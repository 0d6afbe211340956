using System.Text.RegularExpressions;
using LayoutFarm.EndToEnd.Tests.Editor.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Manual;

/// <summary>
/// Does what a page of the manual says. It saves each block that follows "as `NAME`:", types the <c>layoutfarm</c> commands
/// of each <c>sh</c> block into a shell, and compares what they print with a <c>text</c> block that comes straight after.
/// </summary>
internal sealed partial class Reader(string folder)
{
    private static readonly (string, string)[] ToolOnPath =
        [("PATH", Path.GetDirectoryName(Tool.Executable) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"))];

    private string _folder = folder;

    /// <summary>The commands run so far.</summary>
    public List<string> Typed { get; } = [];

    public void Follow(string page)
    {
        foreach (Match block in Block().Matches(page.ReplaceLineEndings("\n")))
        {
            string body = block.Groups["body"].Value;
            Group file = block.Groups["file"];
            Group shown = block.Groups["shown"];
            if (file.Success)
            {
                File.WriteAllText(Path.Combine(_folder, file.Value), body);
            }
            else if (block.Groups["language"].Value == "sh")
            {
                string printed = Type(body, exitCode: shown.Value.Contains("error: ") ? 2 : 0);
                Assert.True(!shown.Success || Matches(shown.Value, printed), $"The page shows\n{shown}\nbut got\n{printed}");
            }
        }
    }

    private string Type(string script, int exitCode)
    {
        string printed = "";
        foreach (string command in script.Replace("\\\n", "").Split(["\n", "&&"], StringSplitOptions.TrimEntries))
        {
            // Before the first command, a cd leads into the clone, which the folder stands for.
            if (command.Split(' ') is ["cd", var target, ..] && Typed.Count > 0)
            {
                _folder = Path.Combine(_folder, target);
            }
            else if (command.Split(' ') is ["layoutfarm", "edit", .. var arguments])
            {
                // It would run until it is ended, so it only has to come up and answer.
                using var editor = new RunningEditor(_folder, arguments);
                Assert.NotNull(editor.GetAsync("view").GetAwaiter().GetResult()["active"]);
                Typed.Add(command);
            }
            else if (LocalCommand().IsMatch(command))
            {
                using var shell = Tool.StartProgram("sh", _folder, ToolOnPath, "-c", $"exec 2>&1; {command}");
                ToolResult result = shell.Wait();
                Assert.True(result.ExitCode == exitCode, $"{command}\nended with exit code {result.ExitCode}:\n{result.Output}");
                printed += result.Output;
                Typed.Add(command);
            }
        }

        return printed;
    }

    // A page may wrap long lines, and leave some out for a line of three dots.
    private static bool Matches(string shown, string printed)
    {
        IEnumerable<string> parts = Regex.Split(shown, @"^ *\.\.\.$", RegexOptions.Multiline).Select(Words);
        return Regex.IsMatch(Words(printed), $"^{string.Join(".*", parts.Select(Regex.Escape))}$");

        static string Words(string text) => Regex.Replace(text, @"\s+", " ").Trim();
    }

    [GeneratedRegex(
        @"(as\s`(?<file>[\w.-]+)`:\n\n)?^```(?<language>\w*)\n(?<body>(.*\n)*?)```$(\n+```text\n(?<shown>(.*\n)*?)```$)?",
        RegexOptions.Multiline)]
    private static partial Regex Block();

    // Installing, testing and whatever needs a cluster have tests of their own.
    [GeneratedRegex("^(pdflatex|layoutfarm (solve|evaluate|draw|import|methods|init|schema|run|stats|--help|--version))( |$)")]
    private static partial Regex LocalCommand();
}
