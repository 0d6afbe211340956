using LayoutFarm.Formats.Files;

namespace LayoutFarm.Tests.Formats.Files;

public sealed class AtomicFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        string path = _folder.Write("layout.json", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void Missing_folders_are_made_and_text_has_no_mark()
    {
        AtomicFile.Write(_folder["a/b/c.txt"], "é");

        Assert.Equal([0xC3, 0xA9], File.ReadAllBytes(_folder["a/b/c.txt"]));
    }

    [Fact]
    public void A_link_stays_a_link()
    {
        string target = _folder.Write("real.txt", "old");
        File.CreateSymbolicLink(_folder["link.txt"], target);

        AtomicFile.Write(_folder["link.txt"], "new");

        Assert.Equal("new", File.ReadAllText(target));
    }

    [Fact]
    public void A_folder_for_a_file_or_a_file_for_a_folder_is_bad_input()
    {
        string file = _folder.Write("file", "");

        Assert.Contains("not of a folder", Assert.Throws<InputException>(() => AtomicFile.Write(_folder.Root, "")).Message);
        Assert.Contains(
            "not a folder", Assert.Throws<InputException>(() => AtomicFile.Write(Path.Combine(file, "a.txt"), "")).Message);
    }

    public void Dispose() => _folder.Dispose();
}
