using System.Net;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Security;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Cluster;

internal enum NodeRole
{
    Coordinator,
    Worker,
}

/// <summary>A node's checked settings.</summary>
internal sealed class NodeOptions
{
    private static readonly string[] CoordinatorOnly = ["api", "store", "checkpoint", "token-file"];
    private static readonly string[] WorkerOnly = ["threads", "exit-when-idle", "dial-out"];
    private static readonly string[] ListenersOnly = ["host", "port", "bind"];

    public NodeOptions(NodeSettings given, UserSecrets user, string? storeVariable = null, string? tokenVariable = null)
    {
        Role = given.Get<NodeRole?>("role", null, (text, place) => Keyword.Parse<NodeRole>(text, "a role", place))
            ?? throw given.Error("role", "say whether this node is a coordinator or a worker.");
        bool worker = Role == NodeRole.Worker;
        if ((worker ? CoordinatorOnly : WorkerOnly).FirstOrDefault(given.Has) is { } misplaced)
        {
            throw given.Error(misplaced, $"a {Keyword.Of(Role)} has no use for this setting.");
        }

        DialsOut = given.Flag("dial-out");
        if (DialsOut && ListenersOnly.FirstOrDefault(given.Has) is { } needless)
        {
            throw given.Error(needless, "a worker that dials out listens nowhere, and has no use for this setting.");
        }

        Name = given.Get("name", $"{Environment.MachineName}-{Environment.ProcessId}", ReadName);
        Host = given.Get("host", worker ? null : NodeAddress.Loopback, ReadHost);
        NodeAddress? bind = given.Get("bind", null, ReadBind);
        Port = given.Whole("port", bind is { Port: > 0 } ? bind.Port : worker ? 0 : NodeAddress.DefaultPort, 0, ushort.MaxValue);
        Bind = bind is { Port: 0 } ? bind with { Port = Port } : bind;
        Join = given.Get("join", worker ? [new(NodeAddress.Loopback, NodeAddress.DefaultPort)] : [], ReadAddresses);
        Threads = given.Whole("threads", Environment.ProcessorCount, 1, 4096);
        Api = given.Get("api", new Uri(ApiAddress.Default), ApiAddress.Parse);
        CheckpointEvery = given.Time("checkpoint") ?? CheckpointCadence.DefaultInterval;
        ExitWhenIdle = given.Time("exit-when-idle");
        Timings = given.Time("patience") is not { } patience ? NodeTimings.Usual
            : patience >= NodeTimings.LeastPatience ? new(patience)
            : throw given.Error("patience", $"give at least {NodeTimings.LeastPatience.TotalSeconds}s.");
        AllowsPrograms = given.Flag("allow-programs");
        Store = worker
            ? null
            : given.Get("store", null, JournalStore.At) ?? JournalStore.At(storeVariable ?? "layoutfarm.db", "LAYOUTFARM_STORE");
        string?[] hosts = [Host, Bind?.Host, .. Join.Select(seed => seed.Host)];
        Security = new NodeSecurity(given, hosts.OfType<string>(), worker ? null : Api, tokenVariable, user);
        if (AllowsPrograms && !worker && Security.Token is null)
        {
            throw given.Error("allow-programs", "whoever reaches the API could then run any command on the workers, so it needs "
                + "a token. Give one with --token-file or LAYOUTFARM_TOKEN.");
        }

        if (Host is not null && NodeAddress.IsLoopback(Host) && !Join.All(seed => NodeAddress.IsLoopback(seed.Host)))
        {
            throw given.Error(
                "host", "other machines cannot answer a loopback address. Give this machine's address on their network.");
        }
    }

    public NodeRole Role { get; }

    public string Name { get; }

    public bool DialsOut { get; }

    /// <summary>Null on a worker that finds out its own.</summary>
    public string? Host { get; }

    public int Port { get; }

    /// <summary>Where it listens, if that is not the address that other nodes dial.</summary>
    public NodeAddress? Bind { get; }

    public IReadOnlyList<NodeAddress> Join { get; }

    public int Threads { get; }

    public Uri Api { get; }

    public TimeSpan CheckpointEvery { get; }

    public TimeSpan? ExitWhenIdle { get; }

    public NodeTimings Timings { get; }

    public bool AllowsPrograms { get; }

    /// <summary>Null on a worker.</summary>
    public JournalStore? Store { get; }

    public NodeSecurity Security { get; }

    /// <summary>Whether the node is all that its process does, as with <c>layoutfarm node</c>.</summary>
    public bool OwnsProcess { get; init; }

    private static NodeAddress[] ReadAddresses(string text, string place) =>
        [.. text.Split(',', StringSplitOptions.TrimEntries).Select(address => NodeAddress.Parse(address, place))];

    /// <summary>The port is 0 if none is given.</summary>
    private static NodeAddress? ReadBind(string text, string place) =>
        IPEndPoint.TryParse(text, out IPEndPoint? endpoint) && endpoint.Address.ToString() == text.Split(':')[0]
            ? new NodeAddress(endpoint.Address.ToString(), endpoint.Port)
            : throw new InputException(place, $"\"{text}\" is not an IPv4 address to listen on, such as 0.0.0.0:4053.");

    private static string ReadName(string text, string place) =>
        text.Length is > 0 and <= 64 && text.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.')
            ? text
            : throw new InputException(place, "a node's name has up to 64 letters, digits, dots, hyphens and underscores.");

    private static string? ReadHost(string text, string place) =>
        Uri.CheckHostName(text) is UriHostNameType.Dns or UriHostNameType.IPv4 && text != "0.0.0.0"
            ? NodeAddress.Spell(text)
            : throw new InputException(
                place, $"\"{text}\" is not a name or IPv4 address at which other nodes can reach this one.");
}
