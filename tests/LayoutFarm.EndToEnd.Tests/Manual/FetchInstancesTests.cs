using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Formats.Studies;

namespace LayoutFarm.EndToEnd.Tests.Manual;

/// <summary><c>scripts/fetch-instances.py</c>, on a local repository of made-up problems.</summary>
public sealed class FetchInstancesTests : IDisposable
{
    private const string Python = "/usr/bin/python3";
    private const string Clone = "clones/someone/plants";

    private readonly ScratchFolder _folder = new();

    [Fact]
    public void The_pinned_data_is_converted_and_the_study_leaves_out_what_cannot_be_had()
    {
        Repository.Require(File.Exists(Python) && Path.Exists("/usr/bin/git"), "Python and git");
        Directory.CreateDirectory(_folder[Clone]);
        Git("init");
        _folder.Write($"{Clone}/areas.txt", "3\nratio\nEuclidean\n9\n4 3\nsparse\n\n1 6 2\n2 4 3\n3 2 0\n\n2 1 7.5\n");
        _folder.Write($"{Clone}/short.txt", "3\n2,4,6\n0,1,0\n");
        _folder.Write($"{Clone}/row.txt", "3\n2,4,6\n0,1,0\n1,0,5\n0,5,0\n");
        string pinned = Commit();
        _folder.Write($"{Clone}/row.txt", "1\n9\n0\n");
        Commit();
        _folder.Write("repositories.csv", $"repository,commit\nnobody/gone,{pinned}\nsomeone/plants,{pinned}\n");
        _folder.Write("files.csv", """
            file,format,repository,path,unpadded,authors,best,optimal,bestSource
            gone.json,single-row,nobody/gone,row.txt,,Nobody,1,no,Nobody
            short.json,single-row,someone/plants,short.txt,,Someone,1,no,Someone
            areas.json,unequal-areas,someone/plants,areas.txt,2,Someone,,,
            row.json,single-row,someone/plants,row.txt,,Someone,28,yes,Someone
            """);

        ToolResult fetched = Run(
            Python, "-B", Repository.File("scripts/fetch-instances.py"), "out", "--mirror", "clones", "--catalogue", ".");

        Assert.Contains("nobody/gone cannot be had", fetched.Exited(1).Error);
        Assert.Contains("short.json cannot be had", fetched.Error);
        Problem areas = ProblemFile.Read(_folder["out/areas.json"]);
        Assert.Equal((4.0, 3.0, Distance.Euclidean), (areas.Site.Width, areas.Site.Height, areas.Distance));
        Assert.Equal([("1", 6.0, 2.0), ("2", 4.0, 3.0)], areas.Departments.Select(d => (d.Id, d.Area, d.MaxAspectRatio ?? 0)));
        Assert.Equal([new Flow("2", "1", 7.5)], areas.Flows);
        Problem row = ProblemFile.Read(_folder["out/row.json"]);
        Assert.Equal(12, row.Site.Width);
        Assert.Equal([new Flow("1", "2", 1), new Flow("2", "3", 5)], row.Flows);
        Assert.Equal(["problem,best,optimal,source", "row.json,28,yes,Someone"], File.ReadAllLines(_folder["out/best.csv"]));
        Assert.Single(StudyFile.Read(StudyFile.Load(_folder["out/public.yaml"])).Cells);
    }

    public void Dispose() => _folder.Dispose();

    private string Commit()
    {
        Git("add", ".");
        Git("-c", "user.name=Test", "-c", "user.email=a@b.invalid", "-c", "commit.gpgSign=false", "commit", "-m", "Data");
        return Git("rev-parse", "HEAD");
    }

    private string Git(params string[] arguments) => Run("git", ["-C", Clone, .. arguments]).Succeeded().Output.Trim();

    private ToolResult Run(string program, params string[] arguments)
    {
        using Tool tool = Tool.StartProgram(program, _folder.Root, [], arguments);
        return tool.Wait();
    }
}
