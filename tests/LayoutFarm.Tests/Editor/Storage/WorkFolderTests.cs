using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Edits;
using LayoutFarm.Editor.Storage;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Views;
using LayoutFarm.Numerics;
using LayoutFarm.Tests.Editor.Support;
using LayoutFarm.Tests.Formats.Documents;
using LayoutFarm.Tests.Formats.Fixtures;

namespace LayoutFarm.Tests.Editor.Storage;

public sealed class WorkFolderTests : IDisposable
{
    private static readonly string VersionOne =
        File.ReadAllText(Repository.File("tests/LayoutFarm.Tests/Editor/Fixtures/edits-v1.json"));

    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Version_one_opens_whole_and_is_stored_as_it_was()
    {
        _scratch.Write("edits.json", VersionOne);
        using var folder = new WorkFolder(_scratch.Root, []);
        (Workspace workspace, string note) = folder.Load(Shop.Plant);
        folder.Store(workspace);

        Variant variant = workspace.Active;
        Assert.Null(note);
        Assert.Equal(("B: Press first", true), (variant.Title, variant.Draft.Spots[Shop.Store].Pinned));
        Assert.Equal([new(31, 4, DoorUse.In), new(35, 4, DoorUse.Out)], variant.Draft.DoorsOf(Shop.Press));
        variant.Undone().Draft.AssertAt(Shop.Press, 22, 0, 6, 4);
        Assert.True(variant.Redone().Draft.Spots[Shop.Paint].Pinned);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(VersionOne), JsonNode.Parse(File.ReadAllText(_scratch["edits.json"]))));
    }

    [Theory]
    [InlineData("layout-grid-v1.json")]
    [InlineData("layout-assignment-v1.json")]
    [InlineData("layout-plan-v1.json")]
    public void A_layout_that_can_only_be_shown_is_stored_too(string file)
    {
        Problem problem = Fixture.ProblemOf(file);
        Draft draft = Draft.Of(problem, LayoutFile.Read(Fixture.Path(file), problem));
        using var folder = new WorkFolder(_scratch.Root, []);
        folder.Store(Workspace.Empty.Opening(draft));

        Assert.Equal(draft.Record.ToText(), folder.Load(problem).Workspace.Active.Draft.Record.ToText());
    }

    [Fact]
    public void When_the_departments_have_changed_the_rest_stay_and_the_old_file_is_kept()
    {
        _scratch.Write("edits.json", VersionOne);
        Problem changed = Shop.Plant with
        {
            Departments = [Department.Rigid("saw", 3, 2), .. Shop.Plant.Departments.Where(one => one.Id != "press")],
            Flows = [],
        };
        using var folder = new WorkFolder(_scratch.Root, []);
        (Workspace workspace, string note) = folder.Load(changed);

        workspace.Active.Draft.AssertAt(0, 40, 0, 3, 2);
        workspace.Active.Draft.AssertAt(4, 20.13, 15, 10, 5);
        Assert.Empty(workspace.Active.Undo);
        Assert.Contains("edits-1.json over edits.json", note);
        Assert.Equal(VersionOne, File.ReadAllText(_scratch["edits-1.json"]));
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":2", "newer than 1")]
    [InlineData("\"letter\":\"A\"", "\"letter\":\"/\"", "none from A to Z")]
    [InlineData("\"x\":30", "\"x\":\"far\"", "variants[1].draft.departments[3].x")]
    public void A_file_that_cannot_be_read_is_left_alone_with_a_way_out(string old, string damage, string cause)
    {
        _scratch.Write("edits.json", VersionOne.Replace(old, damage));
        using var folder = new WorkFolder(_scratch.Root, []);

        string message = Assert.Throws<InputException>(() => folder.Load(Shop.Plant)).Message;

        Assert.All(["edits.json", cause, "move the file away"], part => Assert.Contains(part, message));
    }

    [Fact]
    public void No_damage_causes_a_crash()
    {
        int read = 0;
        for (int seed = 0; seed < 2000; seed++)
        {
            byte[] bytes = DocumentMutationTests.Damage(VersionOne, Rng.For(seed, "edits"));
            Exception? error = Record.Exception(() =>
            {
                Workspace workspace = new WorkspaceFitter(Shop.Plant, "edits.json").Fit(WorkspaceFile.Parse("edits.json", bytes));
                Assert.NotNull(TabView.Of(workspace.Active.Undone().Redone().Redone()));
                read++;
            });
            Assert.True(error is null or InputException, $"Seed {seed}: {error}\n{Encoding.UTF8.GetString(bytes)}");
        }

        Assert.InRange(read, 50, 1500);
    }

    [Fact]
    public void Saving_puts_only_the_variants_own_unchanged_files_at_no_risk()
    {
        Directory.CreateSymbolicLink(_scratch["link"], _scratch.Root);
        using var folder = new WorkFolder(_scratch.Root, [_scratch["link/layout-a.json"]]);
        Variant fresh = new Variant('A').BeginningWith(Shop.Plain.After(new Turn { Department = Shop.Press }));
        Assert.Empty(folder.AtRisk(fresh));

        Variant saved = Save(folder, fresh);
        File.AppendAllText(_scratch["layout-a.dxf"], "\n");

        Assert.Equal([_scratch["layout-a.json"], _scratch["layout-a.dxf"]], folder.AtRisk(saved));
        Assert.Equal(5, folder.AtRisk(fresh).Length);
    }

    [Fact]
    public void A_save_that_fails_leaves_every_file_as_it_was()
    {
        using var folder = new WorkFolder(_scratch.Root, []);
        Variant saved = Save(folder, new Variant('A').BeginningWith(Shop.Plain));
        File.Delete(_scratch["layout-a.xlsx"]);
        Directory.CreateDirectory(_scratch["layout-a.xlsx"]);
        Variant turned = saved.After(new Turn { Department = Shop.Press }.Apply(saved.Draft));

        Assert.Throws<InputException>(() => Save(folder, turned));

        Assert.Empty(folder.AtRisk(saved));
        Assert.Equal(5, Directory.GetFiles(_scratch.Root).Length);
    }

    [Fact]
    public void Saving_asks_before_it_replaces_the_files_of_a_variant_that_has_lost_a_department()
    {
        using var folder = new WorkFolder(_scratch.Root, []);
        Workspace opened = Workspace.Empty.Opening(Shop.Plain);
        folder.Store(opened.With(Save(folder, opened.Active)));
        Problem smaller = Shop.Plant with { Departments = [.. Shop.Plant.Departments.SkipLast(1)], Flows = [] };

        Assert.Empty(folder.AtRisk(folder.Load(Shop.Plant).Workspace.Active));
        Assert.Equal(5, folder.AtRisk(folder.Load(smaller).Workspace.Active).Length);
    }

    [Fact]
    public void A_folder_serves_one_editor_and_never_stores_over_an_input()
    {
        string[] inputs = [_scratch["edits.json"]];
        Assert.Contains("--out", Assert.Throws<InputException>(() => new WorkFolder(_scratch.Root, inputs)).Message);
        using var first = new WorkFolder(_scratch.Root, []);
        Assert.Contains("another editor", Assert.Throws<InputException>(() => new WorkFolder(_scratch.Root, [])).Message);
    }

    [Fact]
    public void Variants_follow_a_fixed_department_and_a_machine_that_the_problem_changes()
    {
        using var folder = new WorkFolder(_scratch.Root, []);
        Workspace opened = Workspace.Empty.Opening(Shop.Routed);
        folder.Store(opened.With(opened.Active.After(new Move(24, 0) { Department = Shop.Press }.Apply(Shop.Routed))));
        Department[] changed = [.. Shop.Plant.Departments];
        changed[Shop.Dock] = changed[Shop.Dock] with { Fixed = new(0, 14, 4, 6) };
        changed[Shop.Press] = Department.Rigid("press", 8, 3);

        (Workspace workspace, string note) = folder.Load(Shop.Plant with { Departments = changed });

        workspace.Active.Draft.AssertAt(Shop.Dock, 0, 14, 4, 6);
        workspace.Active.Undone().Draft.AssertAt(Shop.Press, 21, 1, 8, 3);
        Assert.Empty(workspace.Active.Draft.Evaluation.Violations);
        Assert.Contains("\"dock\" is now fixed as 4 x 6 at (0, 14) and \"press\" is now 8 x 3.", note);
    }

    private static Variant Save(WorkFolder folder, Variant variant) => folder.Save(variant, variant.Draft.Appraised(0, seed: 1));
}
