using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace LayoutFarm.Editor.Server;

/// <summary>Serves the files of the folder <c>Page</c> from inside the assembly. No path of a request reaches a disk.</summary>
internal static class PageFiles
{
    private const string Index = "index.html";

    public static void Map(IEndpointRouteBuilder app)
    {
        Assembly assembly = typeof(PageFiles).Assembly;
        IDictionary<string, string> types = new FileExtensionContentTypeProvider().Mappings;
        foreach (string name in assembly.GetManifestResourceNames())
        {
            app.MapGet(name == Index ? "/" : $"/{name}", async context =>
            {
                context.Response.ContentType = $"{types[Path.GetExtension(name)]}; charset=utf-8";
                await using Stream file = assembly.GetManifestResourceStream(name)!;
                await file.CopyToAsync(context.Response.Body, context.RequestAborted);
            });
        }
    }
}
