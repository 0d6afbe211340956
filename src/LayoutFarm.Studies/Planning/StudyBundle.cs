namespace LayoutFarm.Studies;

/// <summary>A study file with everything it names. Reading one touches no disk, so it can be sent and journalled.</summary>
/// <param name="FileName">What messages call the study file.</param>
/// <param name="Content">The study file's bytes.</param>
/// <param name="Files">The bytes of each file it names, by the name as written there.</param>
internal sealed record StudyBundle(string FileName, byte[] Content, IReadOnlyDictionary<string, byte[]> Files);
