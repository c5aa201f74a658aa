package org.colonnade.plugin.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.colonnade.api.InputRefusedException;
import org.colonnade.api.Progress;
import org.colonnade.plugin.design.BuildingDesign;
import org.colonnade.plugin.design.Choices;
import org.colonnade.plugin.design.OutsideDesign;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "design",
        description =
                "Designs a project's building on this machine and writes the result to the server, which needs no plugin.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RemoteDesignCommand extends ServerCommand {
    @Parameters(paramLabel = "PROJECT", description = PROJECT)
    String path;

    @Option(names = "--settings", paramLabel = "FILE", description = "Settings, in place of the project's own.")
    @Nullable
    Path settings;

    @Option(
            names = "--forces",
            paramLabel = "FILE",
            description = "A force table, in place of the project's own. May be repeated.")
    List<Path> forces = new ArrayList<>();

    @Option(names = "--code", paramLabel = "CODE", description = "The design code, in place of the settings'.")
    Optional<String> code = Optional.empty();

    @Option(names = "--no-write-back", description = "Attach the results, and check nothing in.")
    boolean readOnly;

    @Option(names = "--strict", description = "Exit with 1 where a column was not checked, too.")
    boolean strict;

    @Override
    int run(BimServerClientInterface client) throws InputRefusedException, ServiceException, IOException {
        Choices choices = new Choices(
                Optional.empty(),
                read(Stream.ofNullable(settings).toList()).stream().findFirst(),
                read(forces),
                code,
                !readOnly);
        Set<String> shown = new HashSet<>();
        Progress progress = (stage, fraction) -> {
            if (shown.add(stage)) {
                Optional.ofNullable(System.console()).ifPresent(terminal -> terminal.printf("colonnade: %s%n", stage));
            }
        };
        BuildingDesign design =
                new OutsideDesign(client, choices, progress).run(new ProjectPaths(client).existing(path));
        say(design.summary());
        return design.outcome().failed() > 0 || (strict && design.outcome().notChecked() > 0)
                ? Main.FAILED
                : Main.PASSED;
    }
}
