using System.CommandLine;
using System.Text.Json.Nodes;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm methods</c>: lists the methods and their settings.</summary>
internal static class MethodsCommand
{
    private static readonly Option<bool> Json = SharedOptions.Json();

    private static readonly Argument<string?> Name =
        new("METHOD") { Arity = ArgumentArity.ZeroOrOne, Description = "List only this method." };

    public static Command Create(IReadOnlyList<ISearchMethod> methods)
    {
        var command = new Command("methods", "List the methods and their settings.") { Name, Json };
        command.SetAction(parsed => Run(parsed, methods));
        return command;
    }

    private static void Run(ParseResult parsed, IReadOnlyList<ISearchMethod> all)
    {
        ISearchMethod[] ofFronts =
            [.. MethodCatalog.OfFronts([]).ExceptBy(all.Select(method => method.Name), method => method.Name)];
        IReadOnlyList<ISearchMethod> methods =
            parsed.GetValue(Name) is { } name ? [MethodCatalog.Find(name, "METHOD", [.. all, .. ofFronts])] : all;
        if (parsed.GetValue(Json))
        {
            Terminal.Json(JsonText.Map(("default", MethodCatalog.Default), ("methods", JsonText.List(methods, Describe))));
            return;
        }

        foreach (ISearchMethod method in methods)
        {
            Terminal.Line($"{method.Name}{(method.Name == MethodCatalog.Default ? " (default)" : "")}: {method.Summary}");
            if (method.Settings.Count > 0)
            {
                Terminal.Table(["", "setting", "default", "meaning"], method.Settings.Select(setting =>
                    (string[])["", setting.Name, setting.Default, $"{setting.Summary.TrimEnd('.')} ({setting.Allowed})"]));
            }

            Terminal.Line();
        }

        Terminal.Line("Choose with --method NAME and --set SETTING=VALUE, or with a study's method and settings.");
        Terminal.Line(
            $"For a front there are also {string.Join(" and ", ofFronts.Select(method => method.Name))}. Name one to see it.");
    }

    private static JsonObject Describe(ISearchMethod method) => JsonText.Map(
        ("name", method.Name),
        ("summary", method.Summary),
        ("settings", JsonText.List(method.Settings, setting => JsonText.Map(
            ("name", setting.Name), ("default", setting.Default), ("allowed", setting.Allowed), ("summary", setting.Summary)))));
}
