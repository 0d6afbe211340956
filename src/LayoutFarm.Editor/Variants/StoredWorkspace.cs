namespace LayoutFarm.Editor.Variants;

/// <summary>The keys of <c>edits.json</c>. Every later release reads them, so none may be removed.</summary>
internal sealed record StoredWorkspace(int Version, char Active, StoredVariant[] Variants);

internal sealed record StoredVariant(
    char Letter,
    string Name,
    string[] Written,
    StoredStep[] Undo,
    StoredStep[] Redo,
    StoredDraft? Draft = null,
    StoredDraft? Opening = null,
    string? Source = null);

/// <summary>The departments of a draft, or a layout that can only be shown, encoded as in the journal.</summary>
internal sealed record StoredDraft(StoredSpot[] Departments, byte[]? Layout = null);

internal sealed record StoredStep(string Label, StoredSpot[] Departments);

internal sealed record StoredSpot(
    string Id,
    double X,
    double Y,
    double Width,
    double Height,
    StoredDoor[]? Doors = null,
    bool DoorsByHand = false,
    bool Pinned = false);

internal sealed record StoredDoor(double X, double Y, DoorUse Use = DoorUse.Both);
