using System.Security.Cryptography.X509Certificates;
using Akka.Cluster.Hosting;
using Akka.Hosting;
using Akka.Remote.Hosting;
using Akka.Remote.Transport.DotNetty;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Security;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.Farm.Cluster;

/// <summary>Akka.Remote and Akka.Cluster as a node needs them.</summary>
internal static class ClusterSetup
{
    private const string RemoteSettings = """
        akka.remote {
          retry-gate-closed-for = 1s
          flush-wait-on-shutdown = 500ms
          shutdown-timeout = 3s
          dot-netty.tcp.connection-timeout = 5s
        }
        """;

    private const string Settings = $$"""
        {{RemoteSettings}}
        akka.cluster {
          log-info = off
          seed-node-timeout = 1s
          retry-unsuccessful-join-after = 3s
          gossip-interval = 500ms
          leader-actions-interval = 500ms

          # The Evictor takes the place of the split-brain resolver.
          downing-provider-class = ""

          # No long margin is needed: a new coordinator waits for the store's lock.
          down-removal-margin = 1s

          singleton { role = coordinator, singleton-name = {{CoordinatorSupervisor.ActorName}} }
          singleton-proxy {
            role = coordinator
            singleton-name = {{CoordinatorSupervisor.ActorName}}
            singleton-identification-interval = 250ms
            buffer-size = 0
          }
        }
        akka.coordinated-shutdown.phases {
          # Runs are saved in this phase, which has its own limit.
          before-service-unbind.timeout = 1m
          cluster-leave.timeout = 3s
          cluster-exiting.timeout = 3s
          cluster-exiting-done.timeout = 2s
        }
        """;

    public static void AddCluster(
        this AkkaConfigurationBuilder akka, NodeOptions options, NodeAddress self, string build, NodeLog log)
    {
        akka.WithRemoting(new RemoteOptions
        {
            HostName = NodeAddress.Interface(options.Bind?.Host ?? self.Host).ToString(),
            Port = options.Bind?.Port ?? self.Port,
            PublicHostName = self.Host,
            PublicPort = self.Port,
        });
        akka.WithClustering(new ClusterOptions { Roles = ClusterMember.RolesOf(options.Role, options.Name, build) });
        akka.AddHocon(Settings, HoconAddMode.Prepend);
        long pause = (long)options.Timings.HeartbeatPause.TotalMilliseconds;
        akka.AddHocon($"akka.cluster.failure-detector.acceptable-heartbeat-pause = {pause}ms", HoconAddMode.Prepend);
        if (options.Security is { Certificate: { } certificate, Authority: { } authority })
        {
            akka.AddHocon("akka.remote.dot-netty.tcp.enable-ssl = true", HoconAddMode.Prepend);
            akka.AddSetup(new DotNettySslSetup(
                certificate,
                suppressValidation: false,
                requireMutualAuthentication: true,
                (peer, _, _, _, _) => Trusts(authority, peer, log)));
        }
    }

    /// <summary>Remoting alone, over connections that this node opens.</summary>
    public static void AddDialOut(this AkkaConfigurationBuilder akka, NodeSecurity security, NodeLog log)
    {
        akka.WithActorRefProvider(ProviderSelection.Remote.Instance);
        akka.AddHocon(RemoteSettings, HoconAddMode.Prepend).AddHocon(DialOutTransport.Settings, HoconAddMode.Prepend);
        if (security is { Certificate: { } certificate, Authority: { } authority })
        {
            akka.AddSetup(new DialOutTls(certificate, peer => Trusts(authority, peer, log)));
        }
    }

    /// <summary>Workers may share a certificate, so the authority's word is enough, without a host name.</summary>
    private static bool Trusts(CertificateAuthority authority, X509Certificate2? peer, NodeLog log)
    {
        if (peer is not null && authority.Signed(peer))
        {
            return true;
        }

        string subject = peer?.Subject ?? "none";
        log.Write(LogLevel.Warning, NodeLog.Cluster, $"Refused a node: its certificate ({subject}) is expired or foreign.");
        return false;
    }
}
