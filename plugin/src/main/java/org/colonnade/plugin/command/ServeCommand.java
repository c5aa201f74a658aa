package org.colonnade.plugin.command;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.bimserver.client.json.JsonBimServerClientFactory;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.mail.MailSystem;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.TokenAuthentication;
import org.bimserver.shared.exceptions.ServiceException;
import org.colonnade.api.InputRefusedException;
import org.colonnade.plugin.client.Attachments;
import org.colonnade.plugin.client.Faults;
import org.colonnade.plugin.client.History;
import org.colonnade.plugin.client.Services;
import org.colonnade.plugin.host.Accounts;
import org.colonnade.plugin.host.LocalServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Runs a BIMserver on loopback with the plugin installed, until Ctrl-C.",
        sortOptions = false,
        footer =
                "%nThe administrator's login is taken from COLONNADE_USER and COLONNADE_PASSWORD. Without them, a new home gets a random password, which is printed once.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
    private static final String USUAL_USER = "admin@example.org";
    private static final int PASSWORD_BYTES = 18;
    private static final int LAST_PORT = 65_535;

    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "MODEL",
            description = "IFC files; each is checked in as a project with the service attached.")
    List<Path> models = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any free one (default: 8082).")
    int port = 8082;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "Where the data is kept (default: ~/.colonnade/bimserver).")
    Path home = Path.of(System.getProperty("user.home"), ".colonnade", "bimserver");

    @Override
    @SuppressWarnings("try") // The client library's close methods declare Exception.
    public Integer call() throws Exception {
        if (port < 0 || port > LAST_PORT) {
            throw new InputRefusedException("--port must be from 0 to " + LAST_PORT);
        }
        if (Login.user().filter(user -> !MailSystem.isValidEmailAddress(user)).isPresent()) {
            throw new InputRefusedException("COLONNADE_USER must be an e-mail address, as BIMserver's user names are");
        }
        List<Upload> uploads = new ArrayList<>();
        for (Path model : models) {
            Upload upload = Upload.read(model);
            if (uploads.stream().anyMatch(other -> other.stem().equals(upload.stem()))) {
                throw new InputRefusedException(model + ": another model has the same file name; rename one");
            }
            uploads.add(upload);
        }
        LocalServer server = LocalServer.claim(home, port);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "colonnade-stop"));
        command.commandLine().getErr().println("colonnade: starting BIMserver in " + home);
        upgradePlugin();
        server.start();
        String token = server.open(administrator(server.accounts()), Main.installed("ifcplugins.jar"));
        try (JsonBimServerClientFactory factory = new JsonBimServerClientFactory(server.schemas(), server.address());
                BimServerClientInterface client = factory.create(new TokenAuthentication(token))) {
            prepare(client, uploads);
        }
        say("BIMserver is ready at " + server.address());
        // Until a signal runs the hook.
        new CountDownLatch(1).await();
        return Main.PASSED;
    }

    private String administrator(Accounts accounts) throws IOException, ServiceException {
        Optional<String> first = accounts.administrator();
        String user = Login.user().or(() -> first).orElse(USUAL_USER);
        if (Login.password().isPresent()) {
            accounts.setAdministrator(user, Login.password().orElseThrow());
        } else if (!accounts.hasUser(user)) {
            byte[] random = new byte[PASSWORD_BYTES];
            new SecureRandom().nextBytes(random);
            String password = Base64.getUrlEncoder().encodeToString(random);
            accounts.setAdministrator(user, password);
            say("Password (shown only this once): " + password);
        }
        say("Administrator: " + user);
        return user;
    }

    private void prepare(BimServerClientInterface client, List<Upload> uploads)
            throws InputRefusedException, ServiceException, IOException {
        Services services = new Services(client);
        if (services.configuration().isEmpty()) {
            services.install(Main.pluginJar());
        }
        // Designs that the last stop cut short.
        for (SProject project : client.getServiceInterface().getAllProjects(false, true)) {
            History history = History.of(client, project.getOid());
            Optional<SRevision> latest = history.usersLatest();
            if (!history.isParent() && latest.isPresent() && !new Attachments(client).hasVerdict(latest.get())) {
                services.trigger(history);
            }
        }
        for (Upload upload : uploads) {
            SProject project = new ProjectPaths(client).made(upload.stem(), upload.schema());
            services.attach(project);
            upload.checkIn(client, project);
            say("Checked in " + upload.model().name() + " as the project " + project.getName());
        }
    }

    /** Uninstalling would lose the configurations, so the server's copy of the jar is replaced while it is down. */
    private void upgradePlugin() throws IOException {
        Path plugins = Files.createDirectories(home.resolve("plugins"));
        try (DirectoryStream<Path> copies = Files.newDirectoryStream(plugins, "*colonnade-plugin*.jar")) {
            for (Path copy : copies) {
                Files.copy(Main.pluginJar(), copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private void stop(LocalServer server) {
        try {
            server.close();
            say("BIMserver has stopped");
        } catch (IOException e) {
            command.commandLine().getErr().println("colonnade: " + Faults.line(e));
        }
    }

    private void say(String line) {
        command.commandLine().getOut().println(line);
    }
}
