using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.EndToEnd.Tests.Farm.Security;

public sealed class CertificateTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly int _api = FreePort.Next();

    [Fact]
    public void Only_the_coordinators_certificate_names_loopback()
    {
        Tool.Run(_folder.Root, "cluster", "certificates", "coordinator", "workers", "--out", ".").Succeeded();
        Tool.Run(_folder.Root, "cluster", "certificates", "more", "--out", ".").Succeeded();
        Tool.Run(_folder.Root, "cluster", "certificates", "standby", "--loopback", "standby", "--out", ".").Succeeded();

        Assert.Equal(
            ["coordinator", "standby"],
            "coordinator workers more standby".Split(' ')
                .Where(host => PemFile.Certificate(_folder[$"{host}.pem"]).MatchesHostname("localhost")));
    }

    [Fact, Long]
    public async Task The_token_goes_to_the_coordinator_and_not_to_a_worker_that_poses_as_it()
    {
        CertificateFolder.Fill(_folder.Root, ["coordinator", "workers"]);
        string token = File.ReadAllText(_folder["token"]).Trim();
        using (var poser = new Poser(_api, PemFile.WithKey(_folder["workers.pem"])))
        {
            ToolResult refused = await Task.Run(() => Status().Exited(1));

            Assert.DoesNotContain(token, await poser.Heard);
            Assert.Contains("No trusted connection", refused.Error);
        }

        using Tool coordinator = Tool.Start(_folder.Root, "node", "--role", "coordinator", "--port", $"{FreePort.Next()}",
            "--api", $"https://127.0.0.1:{_api}", "--certificate", "coordinator.pem", "--token-file", "token");
        coordinator.WaitUntil(() => coordinator.Error.Contains("Coordinating"));
        Status().Succeeded();

        ToolResult Status() => Tool.Run(
            _folder.Root, [("LAYOUTFARM_TOKEN", token)], "status", "--api", $"https://localhost:{_api}", "--ca", "ca.crt");
    }

    public void Dispose() => _folder.Dispose();
}
