using System.Text.Json;
using System.Text.Json.Serialization;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Layouts;

namespace LayoutFarm.Editor.Storage;

/// <summary>A workspace as the bytes of <c>edits.json</c>. It is written after every edit, so it is made for speed.</summary>
internal static class WorkspaceFile
{
    public const int Version = 1;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerOptions.Strict)
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    public static void Write(Stream stream, Workspace workspace) => JsonSerializer.Serialize(
        stream, new StoredWorkspace(Version, workspace.ActiveLetter, [.. workspace.Variants.Select(Stored)]), Options);

    /// <exception cref="InputException">The file is damaged, or from a later release.</exception>
    public static StoredWorkspace Parse(string name, byte[] bytes)
    {
        string text = TextDecoder.Decode(name, bytes, wayOut: TextDecoder.SaveAsUtf8);
        DocumentNode root = Document.Parse(name, bytes, json: true);
        FormatVersion.Require(root, Version);
        try
        {
            return JsonSerializer.Deserialize<StoredWorkspace>(text, Options)!;
        }
        catch (JsonException error)
        {
            throw new InputException(name, $"this is not what the editor stores at {error.Path}.");
        }
    }

    private static StoredVariant Stored(Variant variant) =>
        variant.Shelved is { } kept ? kept with { Name = variant.Name } : StoredAnew(variant);

    private static StoredVariant StoredAnew(Variant variant) => new(
        variant.Letter,
        variant.Name,
        [.. variant.Written],
        [.. variant.Undo.Select(Stored)],
        [.. variant.Redo.Select(Stored)],
        Stored(variant.Draft),
        Stored(variant.Opening),
        variant.Source);

    private static StoredDraft? Stored(Draft? draft) =>
        draft is null ? null : new([.. draft.Spots.Select(Stored)], draft.IsEditable ? null : LayoutCodec.Encode(draft.Layout));

    private static StoredStep Stored(Step step) => new(step.Label, [.. step.Spots.Select(Stored)]);

    private static StoredSpot Stored(Spot spot) => new(
        spot.Id,
        spot.Box.X,
        spot.Box.Y,
        spot.Box.Width,
        spot.Box.Height,
        spot.Doors?.Select(door => new StoredDoor(door.X, door.Y, door.Use)).ToArray(),
        spot.DoorsByHand,
        spot.Pinned);
}
