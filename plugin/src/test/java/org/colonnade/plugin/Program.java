package org.colonnade.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.colonnade.plugin.engine.ScratchFolder;

/** Runs the built commands in a process of their own, as the launcher does. */
final class Program {
    static final Path SERVER = Path.of("target", "server").toAbsolutePath();
    private static final Path CLI = Path.of("..", "cli", "target", "colonnade").toAbsolutePath();

    record Run(int status, String out, String err) {}

    private Program() {}

    static ProcessBuilder java(List<String> arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx1g"));
        line.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(line);
        builder.environment().keySet().removeIf(name -> name.startsWith("COLONNADE_"));
        return builder;
    }

    static ProcessBuilder colonnade(Object... arguments) {
        List<String> line = new ArrayList<>(List.of(
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Dcolonnade.home=" + CLI,
                "-Dcolonnade.server=" + SERVER,
                "-cp"));
        line.addAll(
                !Set.of("serve", "remote").contains(arguments[0])
                        ? List.of(CLI.resolve("lib") + "/*", "org.colonnade.cli.Main")
                        : List.of(
                                SERVER.resolve("colonnade-plugin.jar") + File.pathSeparator + SERVER.resolve("lib")
                                        + "/*",
                                "org.colonnade.plugin.command.Main"));
        Stream.of(arguments).map(String::valueOf).forEach(line::add);
        return java(line);
    }

    static ProcessBuilder as(String user, String password, ProcessBuilder builder) {
        builder.environment().putAll(Map.of("COLONNADE_USER", user, "COLONNADE_PASSWORD", password));
        return builder;
    }

    static Run run(ProcessBuilder builder) throws IOException, InterruptedException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path out = scratch.path().resolve("out");
            Path err = scratch.path().resolve("err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertThat(process.waitFor(3, TimeUnit.MINUTES))
                        .as("the command ended")
                        .isTrue();
                return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
            }
        }
    }
}
