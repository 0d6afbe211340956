using LayoutFarm.Layouts;

namespace LayoutFarm.Tests.Core.Layouts;

public class RectangleLayoutTests
{
    private const string Released =
        "01" + "01000000" + "0161" + "0000000000000000" + "000000000000F03F" + "0000000000000040" + "000000000000E03F";

    [Fact]
    public void The_encoding_that_journals_hold_never_changes()
    {
        Placement[] placed = [new("a", 0, 1, 2, 0.5)];

        Assert.Equal(Released, Convert.ToHexString(LayoutCodec.Encode(new RectangleLayout(placed))));
        Assert.Equal(placed, Assert.IsType<RectangleLayout>(LayoutCodec.Decode(Convert.FromHexString(Released))).Departments);
    }

    [Fact]
    public void An_encoding_from_a_later_release_is_refused() =>
        Assert.Contains("newer LayoutFarm", Assert.Throws<InvalidDataException>(() => LayoutCodec.Decode([200])).Message);
}
