namespace LayoutFarm.Testing;

/// <summary>Finds the checkout's files, and the reference material that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relative) => Path.Combine(Root, relative);

    /// <summary>
    /// A file of <c>../shared</c>. The test is skipped where that folder is absent. Call it outside <c>Assert.All</c> and the
    /// like, which report a skip as a failure.
    /// </summary>
    public static string Shared(string relative)
    {
        string folder = Path.GetFullPath(File("../shared"));
        Require(Directory.Exists(folder), "the reference material in ../shared");
        return Path.Combine(folder, relative);
    }

    /// <summary>Skips the test when something optional is missing, except in CI, where it fails.</summary>
    public static void Require(bool present, string what)
    {
        Assert.True(present || Environment.GetEnvironmentVariable("CI") != "true", $"CI needs {what}.");
        Assert.SkipUnless(present, $"Needs {what}.");
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!Path.Exists(Path.Combine(folder.FullName, "LayoutFarm.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run only inside a checkout.");
        }

        return folder.FullName;
    }
}
