using LayoutFarm.Binary;
using LayoutFarm.Problems;
using LayoutFarm.Studies.Designs;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace LayoutFarm.Farm.Api;

/// <summary>
/// A study as a form, the way <c>curl -F</c> sends one: a <c>study</c> part, and a <c>file</c> part for each file that it
/// names. Those names are only keys into the form; the server opens no path.
/// </summary>
internal static class StudyForm
{
    private const string Usage = "Send the study as a form: curl -F study=@study.yaml -F file=@plant.json";

    private static readonly FormOptions InMemory = new()
    {
        MemoryBufferThreshold = Limits.FileBytes,
        MultipartBodyLengthLimit = Limits.FileBytes,
        ValueCountLimit = Limits.Cells + 1,
    };

    public static HttpContent Write(StudyBundle bundle)
    {
        var form = new MultipartFormDataContent();
        Add("study", bundle.FileName, bundle.Content);
        foreach ((string name, byte[] content) in bundle.Files)
        {
            Add("file", name, content);
        }

        return form;

        void Add(string part, string name, byte[] content) => form.Add(new ByteArrayContent(content)
        {
            Headers = { ContentDisposition = new("form-data") { Name = part, FileNameStar = name } },
        });
    }

    public static async Task<StudyBundle> ReadAsync(HttpRequest request)
    {
        IFormFileCollection parts;
        try
        {
            parts = (await new FormFeature(request, InMemory).ReadFormAsync(request.HttpContext.RequestAborted)).Files;
        }
        catch (Exception error)
            when (error is InvalidOperationException or InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new InputException(Usage);
        }

        IReadOnlyList<IFormFile> files = parts.GetFiles("file");
        return parts.GetFiles("study") is [var study] && files.DistinctBy(file => file.FileName).Count() == parts.Count - 1
            ? new StudyBundle(study.FileName, Content(study), files.ToDictionary(file => file.FileName, Content))
            : throw new InputException(Usage);
    }

    private static byte[] Content(IFormFile part) => Bytes.Write(writer => part.CopyTo(writer.BaseStream));
}
