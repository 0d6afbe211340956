using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Layouts;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Storage;

/// <summary>Makes a stored workspace one of the problem as it is now, which may have gained or lost departments since.</summary>
/// <param name="problem">The plant.</param>
/// <param name="name">What messages call the file.</param>
internal sealed class WorkspaceFitter(Problem problem, string name)
{
    private readonly Dictionary<string, int> _index = problem.IndexById();
    private int _fittings;

    /// <summary>Whether any department that was stored has been left out, or any new one put in.</summary>
    public bool Changed { get; private set; }

    /// <summary>How each department has followed its new place or size, as a clause.</summary>
    public OrderedDictionary<string, string> Followed { get; } = [];

    /// <exception cref="InputException">The editor cannot have stored this.</exception>
    public Workspace Fit(StoredWorkspace stored)
    {
        char[] letters = [.. stored.Variants.Select(variant => Present(variant).Letter)];
        Require(letters.Contains(stored.Active), "the active variant is missing");
        Require(letters.All(char.IsAsciiLetterUpper), "a variant's letter is none from A to Z");
        Require(letters.Distinct().Count() == letters.Length, "two variants have one letter");
        return new([.. stored.Variants.Select(Fit)], stored.Active);
    }

    private Variant Fit(StoredVariant stored)
    {
        bool othersChanged = Changed;
        Changed = false;
        int fittings = _fittings;
        Draft? draft = Fit(stored.Draft);
        bool altered = (Changed || _fittings > fittings) && draft is not null;
        Changed = othersChanged || (Changed && draft is not null);
        if (draft is null)
        {
            return new(stored.Letter) { Name = stored.Name, Shelved = stored.Draft is null ? null : stored };
        }

        return new(stored.Letter)
        {
            Name = stored.Name,
            Draft = draft,
            Opening = Fit(stored.Opening) ?? draft,
            Undo = draft.IsEditable ? [.. stored.Undo.Select(Fit).Where(step => step.Spots.Count > 0)] : [],
            Redo = draft.IsEditable ? [.. stored.Redo.Select(Fit).Where(step => step.Spots.Count > 0)] : [],
            Source = stored.Source,

            // Its files show a layout that it no longer has, so Save must ask.
            Written = altered ? [] : stored.Written,
        };
    }

    private Draft? Fit(StoredDraft? stored) =>
        stored is null ? null
        : stored.Layout is { } bytes ? Shown(bytes)
        : Draft.Objection(problem, layout: null) is null ? Editable(Fit(stored.Departments))
        : null;

    private Draft? Shown(byte[] bytes)
    {
        try
        {
            Layout layout = LayoutCodec.Decode(bytes);
            return layout.Mismatch(problem) is null ? Draft.Of(problem, layout) : null;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or ArgumentException or InvalidCastException)
        {
            throw Damage("a layout cannot be decoded");
        }
    }

    // New departments wait in a column beside the site. With none of the old left, it is another plant.
    private Draft? Editable(Spot[] known)
    {
        Dictionary<string, Spot> byId = known.ToDictionary(spot => spot.Id);
        double parked = 0;
        return known.Length == 0 ? null
            : new(problem, [.. problem.Departments.Select(one => byId.GetValueOrDefault(one.Id) ?? New(one))]);

        Spot New(Department department)
        {
            double side = Math.Sqrt(department.LeastArea);
            Shape shape = department.Shape ?? new(side, side);
            var box = new Rectangle(problem.Site.Width, parked, shape.Width, shape.Height);
            parked += department.Fixed is null ? box.Height : 0;
            Changed = true;
            return new(department.Id, department.Fixed ?? box);
        }
    }

    private Step Fit(StoredStep stored) => new(Present(stored).Label, Fit(stored.Departments));

    private Spot[] Fit(StoredSpot[] stored)
    {
        Spot[] known = [.. stored.Select(Present).Where(spot => _index.ContainsKey(spot.Id)).Select(Fit)];
        Require(known.DistinctBy(spot => spot.Id).Count() == known.Length, "a department is placed twice");
        Changed |= known.Length < stored.Length;
        return known;
    }

    private Spot Fit(StoredSpot stored)
    {
        double[] lengths = [stored.X, stored.Y, stored.Width, stored.Height,
            .. (stored.Doors ?? []).Select(Present).SelectMany(door => (double[])[door.X, door.Y])];
        Require(lengths.All(length => Math.Abs(length) <= Limits.Magnitude), $"\"{stored.Id}\" lies out of range");
        Require(stored.Width > 0 && stored.Height > 0, $"\"{stored.Id}\" has no width or no height");
        Require((stored.Doors?.Length ?? 0) <= Limits.Doors, $"\"{stored.Id}\" has too many doors");
        return Following(new(stored.Id, new(stored.X, stored.Y, stored.Width, stored.Height))
        {
            Doors = stored.Doors?.Select(door => new Door(door.X, door.Y, door.Use)).ToArray(),
            DoorsByHand = stored.DoorsByHand && stored.Doors is not null,
            Pinned = stored.Pinned,
        });
    }

    private Spot Following(Spot spot)
    {
        int index = _index[spot.Id];
        Spot fitted = spot.FittedTo(problem.Departments[index], problem.Site);
        if (fitted != spot)
        {
            string how = problem.Departments[index] is { Fixed: { } place } ? $"is now fixed as {place.InWords}"
                : problem.Departments[index] is { Shape: { } shape } ? $"is now {Figure.Size(shape.Width, shape.Height)}"
                : $"has the area of {Figure.Of(problem.Departments[index].Area)} and the shape that it now needs";
            Followed.TryAdd(spot.Id, $"\"{problem.Titles()[index]}\" {how}");
            _fittings++;
        }

        return fitted;
    }

    // The serializer refuses a null for a key, but lets one pass in a list.
    private T Present<T>(T? item) => item ?? throw Damage("a list holds a null");

    private void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw Damage(otherwise);
        }
    }

    private InputException Damage(string cause) => new(name, $"{cause}.");
}
