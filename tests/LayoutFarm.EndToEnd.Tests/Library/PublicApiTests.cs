using PublicApiGenerator;

namespace LayoutFarm.EndToEnd.Tests.Library;

public class PublicApiTests
{
    /// <summary>Programs depend on every line of the listing, so a change may add lines to it and never remove one.</summary>
    [Fact]
    public void The_public_types_are_those_that_have_been_promised()
    {
        var options = new ApiGeneratorOptions { IncludeAssemblyAttributes = false, TreatRecordsAsClasses = false };
        Type[] oneOfEachPackage = [typeof(Problem), typeof(Solver), typeof(ProblemFile), typeof(LayoutFarmApp)];
        string actual = string.Join('\n', oneOfEachPackage
            .Select(type => type.Assembly.GeneratePublicApi(options).ReplaceLineEndings("\n").TrimEnd())) + "\n";
        string found = Path.Combine(AppContext.BaseDirectory, "PublicApi.txt");
        File.WriteAllText(found, actual);

        Assert.True(
            File.ReadAllText(Repository.File("tests/LayoutFarm.EndToEnd.Tests/Library/PublicApi.txt")) == actual,
            $"The public types have changed. Compare Library/PublicApi.txt with {found}.");
    }
}
