package org.colonnade.plugin.host;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.Environment;
import org.bimserver.emf.MetaDataManager;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.models.store.ServerState;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.SettingsInterface;
import org.bimserver.webservices.ServiceMap;
import org.bimserver.webservices.authorization.AdminAuthorization;
import org.eclipse.aether.DefaultRepositorySystemSession;

/** A BIMserver that keeps its data in one folder, listens on loopback only and downloads nothing. */
public final class LocalServer implements AutoCloseable {
    private final Path home;
    private final FileChannel lock;
    private final LoopbackWebServer web;
    private final BimServer server;

    private LocalServer(Path home, FileChannel lock, LoopbackWebServer web) {
        this.home = home;
        this.lock = lock;
        this.web = web;
        Logs.warningsTo(log());
        BimServerConfig config = new BimServerConfig();
        config.setHomeDir(home);
        config.setResourceFetcher(new ServerResources());
        config.setClassPath(System.getProperty("java.class.path"));
        config.setEnvironment(Environment.JAR);
        server = new BimServer(config);
    }

    /** Takes the folder and the port, so that a clash shows before the slow start. Port 0 is any free one. */
    public static LocalServer claim(Path home, int port) throws IOException {
        LoopbackWebServer web = new LoopbackWebServer(port);
        try {
            return new LocalServer(home.toAbsolutePath(), lock(home), web);
        } catch (IOException e) {
            web.stop();
            throw e;
        }
    }

    /** Opens the database. Nobody can connect until {@link #open}. */
    public void start() throws IOException {
        ((DefaultRepositorySystemSession) server.getMavenPluginRepository().getSession()).setOffline(true);
        try {
            server.start();
        } catch (Exception e) {
            throw new IOException("BIMserver did not start; see " + log(), e);
        }
        ServerState state = server.getServerInfo().getServerState();
        if (state != ServerState.RUNNING && state != ServerState.NOT_SETUP) {
            throw new IOException("BIMserver did not start; see " + log());
        }
    }

    public Accounts accounts() {
        return new Accounts(server, address());
    }

    /** Readies the server for IFC, starts to answer, and returns a token of the given administrator. */
    public String open(String administrator, Path ifcPlugins) throws IOException, ServiceException {
        AdminAuthorization rights = new AdminAuthorization(1, TimeUnit.DAYS);
        rights.setUoid(accounts().oidOfAdministrator(administrator));
        ServiceMap services = server.getServiceFactory().get(rights, AccessMethod.INTERNAL);
        SettingsInterface settings = services.get(SettingsInterface.class);
        // Services call back to this address, and the port may have changed.
        settings.setSiteAddress(address());
        PluginInterface plugins = services.get(PluginInterface.class);
        if (plugins.getAllDeserializers(false).isEmpty()) {
            settings.setAllowSelfRegistration(false);
            settings.setSendConfirmationEmailAfterRegistration(false);
            // There is no render engine, and with this on every user would have to choose one to check in.
            settings.setGenerateGeometryOnCheckin(false);
            IfcPlugins.install(ifcPlugins, home.resolve("tmp"), plugins);
        }
        web.start(server);
        return rights.asHexToken(server.getEncryptionKey());
    }

    public String address() {
        return web.address();
    }

    /** The server's IFC schemas, which a client in this process can share. */
    public MetaDataManager schemas() {
        return server.getMetaDataManager();
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            try {
                web.stop();
            } finally {
                server.stop();
            }
        }
    }

    private Path log() {
        return home.resolve("bimserver.log");
    }

    private static FileChannel lock(Path home) throws IOException {
        FileChannel channel;
        try {
            if (Files.notExists(home)
                    && Files.getFileStore(Files.createDirectories(home)).supportsFileAttributeView("posix")) {
                // The database holds the key that signs every login.
                Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx------"));
            }
            channel = FileChannel.open(home.resolve("serve.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new IOException(home + ": --home must be a folder that you may write to", e);
        }
        if (channel.tryLock() == null) {
            channel.close();
            throw new IOException(home + ": another server is using this folder");
        }
        return channel;
    }
}
