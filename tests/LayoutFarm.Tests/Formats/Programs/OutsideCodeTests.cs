using System.Text;
using LayoutFarm.Formats.Programs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Tests.Formats.Programs;

/// <summary>A tilde stands for a made-up home, and a caret for its name within the folder of temporary files.</summary>
public sealed class OutsideCodeTests : IDisposable
{
    private const string UserSite = ".local/lib/python3.12/site-packages";
    private const string VirtualSite = "venv/lib/python3.12/site-packages";

    private readonly ScratchFolder _folder = new();

    public OutsideCodeTests()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "POSIX paths");
        foreach (string file in (string[])
        [
            "work/search.py", "work/moves.py", "work/plot.py", "work/deep/__init__.py", "work/study.yaml", "work/rates.json",
            "work/__pycache__/moves.py", "two words/search.hs", "two words/Moves.hs", "bin/solver", "bin/python3",
            "lib/libfast.so.1", "lib/libother.so", "project/src/own.py", "venv/bin/python", $"{VirtualSite}/own.pth",
            $"{UserSite}/numpy/core.py", "julia/dev/Own/src/Own.jl",
        ])
        {
            Write(file, "");
        }

        Write($"{UserSite}/numpy-2.0.dist-info/RECORD", "numpy/core.py,,\nnumpy-2.0.dist-info/RECORD,,\n");
        Write(
            $"{VirtualSite}/own-1.0.dist-info/direct_url.json",
            """{"dir_info": {"editable": true}, "url": "file://~/project"}""");
        Write("r/own/DESCRIPTION", "Package: own\n");
        Write("r/jsonlite/DESCRIPTION", "Package: jsonlite\nRepository: CRAN\n");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("python3|~/work/search.py", "", "", "work/search.py")]
    [InlineData("python3|../^/work/search.py", "", "", "work/search.py")]
    [InlineData("python3|~/work/search.py", "", "", "work/moves.py")]
    [InlineData("python3|~/work/search.py", "", "", "work/deep/__init__.py")]
    [InlineData("runghc|~/two words/search.hs", "", "", "two words/Moves.hs")]
    [InlineData("sh|-c|exec python3 ~/work/search.py", "", "", "work/search.py")]
    [InlineData("python3|-m|search", "", "PYTHONPATH=~/work", "work/search.py")]
    [InlineData("~/bin/solver", "", "", "bin/solver")]
    [InlineData("solver|main", "rate 3", "PATH=~/bin", "bin/solver")]
    [InlineData("python3|main|--rates=~/work/rates.json", "pass", "", "work/rates.json")]
    [InlineData("python3|main", "import moves", "PYTHONPATH=.:~/work", "work/moves.py")]
    [InlineData("python3|main", "sys.path.append('~/work')", "", "work/moves.py")]
    [InlineData("sh|main", "exec python3 ~/work/search.py", "", "work/moves.py")]
    [InlineData("python3|main", "CDLL('libfast.so.1')", "LD_LIBRARY_PATH=~/lib", "lib/libfast.so.1")]
    [InlineData("python3|main", "import loose", "HOME=~", $"{UserSite}/loose.py")]
    [InlineData("~/venv/bin/python|main", "import own", "", "project/src/own.py")]
    [InlineData("Rscript|main", "library(own)", "R_LIBS=~/r", "r/own/DESCRIPTION")]
    [InlineData("julia|main", "using Own", "JULIA_DEPOT_PATH=~/julia", "julia/dev/Own/src/Own.jl")]
    public void An_edit_is_seen_however_the_program_reaches_the_file(string command, string main, string variable, string file)
    {
        OutsideProgram program = Program(command, main);
        IReadOnlyDictionary<string, string> before = Find(program, variable);
        Assert.Equal(before, Find(program, variable));

        Write(file, "edited");

        Assert.NotEqual(before.GetValueOrDefault(_folder[file], ""), Find(program, variable)[_folder[file]]);
    }

    [Theory]
    [InlineData("python3|main", "import numpy", "HOME=~")]
    [InlineData("python3|main", "pass", "PATH=~/bin")]
    [InlineData("~/bin/python3|main|/dev/stdin", "pass", "LD_LIBRARY_PATH=~/lib")]
    [InlineData("python3|main", "open('~/work/rates.json', 'w').write('/'.join(parts))", "PYTHONPATH=.")]
    [InlineData("python3|-c|print(4 / 2)", "", "")]
    public void A_program_that_travels_whole_depends_on_no_file_of_the_machine(string command, string main, string variable) =>
        Assert.Empty(Find(Program(command, main), variable));

    [Fact]
    public void Of_a_scripts_folder_only_the_code_counts() => Assert.Equal(
        ["deep/__init__.py", "moves.py", "plot.py", "search.py"],
        Find(Program("python3|~/work/search.py", ""), "").Keys
            .Select(path => Path.GetRelativePath(_folder["work"], path)).Order(StringComparer.Ordinal));

    [Fact]
    public void A_link_back_to_a_folder_is_followed_once()
    {
        Directory.CreateSymbolicLink(_folder["work/deep/up"], _folder["work"]);

        Assert.Equal(4, Find(Program("python3|~/work/search.py", ""), "").Count);
    }

    [Fact]
    public void There_is_no_telling_what_runs_if_only_the_interpreter_can_find_it() =>
        Assert.Null(Find(Program("python3|-m|installed", ""), "PYTHONPATH=~/work"));

    [Theory]
    [InlineData("work/search.py", true)]
    [InlineData("work/moves.py", true)]
    [InlineData("work/deep/__init__.py", true)]
    [InlineData("work/plot.py", false)]
    [InlineData("work/rates.json", false)]
    public void Only_an_edit_to_code_that_it_uses_stops_a_program(string file, bool stops)
    {
        const string Command = "python3|~/work/search.py|~/work/rates.json";
        Write("work/search.py", "import moves");
        Write("work/moves.py", "from deep import swap");
        OutsideProgram sent = Program(Command, "", Find(Program(Command, ""), ""));

        File.AppendAllText(_folder[file], "\n");

        Assert.Equal(stops ? _folder[file] : null, OutsideCode.Find(sent, new(_ => null)).Edited);
    }

    private IReadOnlyDictionary<string, string> Find(OutsideProgram program, string variable) => OutsideCode.Find(
        program, new(name => variable.Split('=') is [var set, var value] && set == name ? Expand(value) : null))?.Digests;

    private OutsideProgram Program(string command, string main, IReadOnlyDictionary<string, string> outside = null)
    {
        Dictionary<string, byte[]> files = main is "" ? [] : new() { ["main"] = Encoding.UTF8.GetBytes(Expand(main)) };
        return new("mine", Expand(command).Split('|'), files, new Dictionary<string, object>(), null)
        {
            Outside = outside ?? new Dictionary<string, string>(),
        };
    }

    private string Expand(string text) => text.Replace("~", _folder.Root).Replace("^", Path.GetFileName(_folder.Root));

    private void Write(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(_folder[file]));
        _folder.Write(file, Expand(text));
    }
}
