using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Farm.Messages;

/// <summary>What users ask of the coordinator, through the client in its own process.</summary>
internal interface IRequest;

internal interface IStudyRequest : IRequest
{
    string Id { get; }
}

/// <summary>A request that only the study's owner or an administrator may make.</summary>
internal interface IOwnersRequest : IRequest
{
    string Id { get; }

    Person By { get; }
}

/// <summary>Starts a study, or revises the one of this id and runs what is new.</summary>
internal sealed record SubmitStudy(string Id, StudyBundle Bundle, Study Study) : IOwnersRequest
{
    /// <summary>The lowest is its negative.</summary>
    public const int HighestPriority = 1000;

    public Person By { get; init; } = Person.Administrator;

    /// <summary>Whether the id was made from the files, so that another will do if this one is somebody else's.</summary>
    public bool Unnamed { get; init; }

    /// <summary>Null keeps the one that the study has.</summary>
    public int? Priority { get; init; }

    /// <summary>Whether a finished study with these same files runs again if its methods have changed since.</summary>
    public bool Afresh { get; init; }

    /// <summary>Whether it may take the place of another study of this id, which then becomes an earlier edition.</summary>
    public bool Replace { get; init; }
}

internal sealed record SteerStudy(string Id, StudyAction Action, Person By) : IStudyRequest, IOwnersRequest;

internal sealed record GetStudy(string Id) : IStudyRequest;

/// <summary>Like <see cref="GetStudy"/>, but only once the study's journal has been read.</summary>
internal sealed record InspectStudy(string Id) : IStudyRequest;

/// <param name="Id">The study.</param>
/// <param name="Earlier">From 1, one of its earlier editions; null for its present one.</param>
internal sealed record GetResults(string Id, int? Earlier) : IStudyRequest;

internal sealed record DeleteStudy(string Id, Person By) : IStudyRequest, IOwnersRequest;

internal sealed record DeletedStudy(string Id, bool Deleted = true);

internal sealed record GetFarm : IRequest;

/// <summary>A study's result files, by their paths within the results folder.</summary>
internal sealed record RenderedResults(IReadOnlyList<ResultFile> Files, bool Complete)
{
    /// <inheritdoc cref="StudyRevised.Edition"/>
    public string Edition { get; init; } = "";

    /// <summary>What could not be read. The files then have only the rest.</summary>
    public string? Damage { get; init; }
}
