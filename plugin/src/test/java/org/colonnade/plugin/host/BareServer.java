package org.colonnade.plugin.host;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;

/**
 * The tests' server process. Its class path has BIMserver and this package, and nothing of the plugin. It prints its
 * address, answers each line of input with the names of its threads, and stops when its input ends.
 */
public final class BareServer {
    public static final String ADMINISTRATOR = "admin@example.org";

    private BareServer() {}

    public static void main(String[] arguments) throws Exception {
        if (BareServer.class.getResource("/org/colonnade/api/Colonnade.class") != null) {
            throw new IllegalStateException("Colonnade is on this server's class path");
        }
        Logs.silence();
        try (LocalServer server = LocalServer.claim(Path.of(arguments[0]), 0)) {
            server.start();
            server.accounts().setAdministrator(ADMINISTRATOR, System.getenv("COLONNADE_PASSWORD"));
            server.open(ADMINISTRATOR, Path.of(arguments[1]));
            System.out.println(server.address());
            BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            while (input.readLine() != null) {
                System.out.println(Thread.getAllStackTraces().keySet().stream()
                        .map(Thread::getName)
                        .sorted()
                        .collect(Collectors.joining("\t")));
            }
        }
        System.exit(0);
    }
}
