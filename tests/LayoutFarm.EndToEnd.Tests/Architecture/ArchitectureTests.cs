using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using ArchUnitNET.xUnitV3;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace LayoutFarm.EndToEnd.Tests.Architecture;

/// <summary>
/// The source is laid out as <c>docs/internals/architecture.md</c> lists it. That list is one order, so every cycle has an
/// upward use.
/// </summary>
public sealed partial class ArchitectureTests
{
    private static readonly string[] Projects = ["Core", "Search", "Statistics", "Studies", "Formats", "Farm", "Editor", "App"];

    [Fact]
    public void The_page_lists_exactly_the_folders_that_exist()
    {
        IEnumerable<string> existing = FoldersIn("src").Select(folder => folder["LayoutFarm.".Length..]);

        Assert.Equal(existing.Order(), SourceFolder.Listed.Select(folder => folder.Name).Order());
    }

    [Fact]
    public void Each_folder_is_a_namespace_but_public_types_share_the_root() => Assert.All(SourceFolder.Listed, folder =>
    {
        foreach (string file in folder.Files.Where(file => Path.GetFileName(file) != "Program.cs"))
        {
            string text = File.ReadAllText(file);
            string expected = folder.NamespaceFor(text);
            Assert.True(text.Contains($"namespace {expected};"), $"{file} belongs in the namespace {expected}.");
        }
    });

    [Fact]
    public void No_type_uses_a_later_folder_or_one_that_contains_its_own()
    {
        ArchUnitNET.Domain.Architecture product = new ArchLoader()
            .LoadAssemblies([.. Projects.Select(name => Load($"LayoutFarm.{name}")), Load("layoutfarm")])
            .Build();
        Dictionary<string, SourceFolder> homes = FoldersByType();
        ILookup<SourceFolder, IType> types = product.Types.ToLookup(type => homes.GetValueOrDefault(OutermostName(type)));

        Assert.All(types[null], type => Assert.DoesNotContain("LayoutFarm", type.Namespace.FullName));
        Assert.All(SourceFolder.Listed.Where(types.Contains), folder =>
        {
            IType[] forbidden = [.. SourceFolder.Listed.Where(other => !folder.MayUse(other)).SelectMany(other => types[other])];
            Types().That().Are(types[folder]).As($"The types in {folder}")
                .Should().NotDependOnAny(forbidden).As("use only the folders listed above it")
                .Check(product);
        });
    }

    // The compiler copies a constant to where it is used, so only the source shows that use.
    [Fact]
    public void No_file_takes_a_constant_from_a_folder_that_it_may_not_use()
    {
        ILookup<string, SourceFolder> homes = SourceFolder.Listed
            .SelectMany(folder => folder.Files.SelectMany(Constants).Select(name => (Name: name, Folder: folder)))
            .ToLookup(constant => constant.Name, constant => constant.Folder);

        IEnumerable<string> upward =
            from folder in SourceFolder.Listed
            from file in folder.Files
            from access in MemberAccess().Matches(File.ReadAllText(file))
            where homes.Contains(access.Value) && !homes[access.Value].Any(folder.MayUse)
            select $"{folder}/{Path.GetFileName(file)}: {access.Value}";

        Assert.NotEmpty(homes);
        Assert.Empty(upward);
    }

    [Theory]
    [InlineData("LayoutFarm.Tests")]
    [InlineData("LayoutFarm.EndToEnd.Tests")]
    public void The_folders_of_the_tests_mirror_those_of_the_source(string project)
    {
        string[] own = ["Support", "Fixtures", "Library", "Manual", "Architecture"];

        IEnumerable<string> mirrored = FoldersIn($"tests/{project}").Where(folder => !own.Contains(Path.GetFileName(folder)));

        Assert.Empty(mirrored.Except(SourceFolder.Listed.Select(folder => folder.Name)));
    }

    private static System.Reflection.Assembly Load(string name) => System.Reflection.Assembly.Load(name);

    private static IEnumerable<string> FoldersIn(string relative) =>
        Directory.GetFiles(Repository.File(relative), "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Repository.File(relative), file).Split(Path.DirectorySeparatorChar))
            .SelectMany(parts => Enumerable.Range(1, parts.Length - 1).Select(depth => string.Join('/', parts[..depth])))
            .Distinct();

    // Public types share one namespace, so the source has to say where each type lives.
    private static Dictionary<string, SourceFolder> FoldersByType()
    {
        Dictionary<string, SourceFolder> folders = [];
        foreach (SourceFolder folder in SourceFolder.Listed)
        {
            foreach (string text in folder.Files.Select(File.ReadAllText))
            {
                foreach (Match declared in Declaration().Matches(text))
                {
                    folders[$"{folder.NamespaceFor(text)}.{declared.Groups["name"].Value}"] = folder;
                }
            }
        }

        return folders;
    }

    private static IEnumerable<string> Constants(string file) => Constant().Matches(File.ReadAllText(file))
        .Select(found => $"{Path.GetFileName(file).Split('.')[0]}.{found.Groups["name"]}");

    private static string OutermostName(IType type) => type.FullName.Split('+', '`')[0];

    [GeneratedRegex(@"(public|internal) const \w+ (?<name>\w+)")]
    private static partial Regex Constant();

    [GeneratedRegex(@"\b[A-Z]\w*\.\w+")]
    private static partial Regex MemberAccess();

    [GeneratedRegex(@"^(public|internal) ([a-z]+ )*(delegate \S+ )?(?<name>[A-Z]\w*)([<(;]| :|$)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
