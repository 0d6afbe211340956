using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>The names by which users, URLs and the journal know studies.</summary>
internal static partial class StudyId
{
    private const int LongestStem = 40;

    /// <summary>The study's name and a digest of its files, so that submitting the same study twice runs it once.</summary>
    public static string Of(string name, StudyBundle bundle)
    {
        string stem = Unusable().Replace(name.ToLowerInvariant(), "-").Trim('-');
        return $"{(stem.Length > 0 ? stem[..Math.Min(stem.Length, LongestStem)] : "study")}-{bundle.Digest()[..8]}";
    }

    /// <summary>For the same files from another owner.</summary>
    public static string Of(string id, Person owner) =>
        $"{id}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(owner.Name)), 0, 3)}";

    public static string Check(string id) => Usable().IsMatch(id)
        ? id
        : throw new InputException($"\"{id}\" is not a study id. Use up to 64 letters, digits, hyphens and underscores.");

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Unusable();

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_-]{0,63}\z")]
    private static partial Regex Usable();
}
