using System.Runtime.CompilerServices;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>The user of every node and command that a test starts. Its secrets lie beside the tests.</summary>
internal static class TestUser
{
    public const string HomeVariable = "XDG_CONFIG_HOME";

    public static UserSecrets Secrets => UserSecrets.Own.Made();

    public static ApiCredentials Credentials => new(User: Secrets);

    [ModuleInitializer]
    public static void MoveIn() =>
        Environment.SetEnvironmentVariable(HomeVariable, Path.Combine(AppContext.BaseDirectory, "home"));
}
