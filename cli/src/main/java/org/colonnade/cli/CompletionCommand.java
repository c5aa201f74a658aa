package org.colonnade.cli;

import java.nio.file.Path;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(colonnade completion)"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Override
    public void run() {
        CommandSpec root = command.root();
        outlineServerCommands(root);
        command.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
    }

    /**
     * The real commands need BIMserver's classes, which may not even be installed. The plugin module's CompletionIT
     * fails where this outline differs from them.
     */
    private static void outlineServerCommands(CommandSpec root) {
        Objects.requireNonNull(root.subcommands().get("serve"))
                .getCommandSpec()
                .addOption(text("--port", "N"))
                .addOption(path("--home", "DIR"))
                .addPositional(models("0..*"));
        CommandLine remote = Objects.requireNonNull(root.subcommands().get("remote"));
        add(remote, "install");
        add(remote, "configure");
        add(remote, "attach", path("--settings", "FILE"), path("--forces", "FILE"));
        add(remote, "upload").addPositional(models("1"));
        add(remote, "download", path("--out", "DIR"));
        add(
                remote,
                "design",
                path("--settings", "FILE"),
                path("--forces", "FILE"),
                text("--code", "CODE"),
                flag("--no-write-back"),
                flag("--strict"));
    }

    private static CommandSpec add(CommandLine remote, String name, OptionSpec... options) {
        CommandSpec added = CommandSpec.create().addOption(text("--server", "URL"));
        for (OptionSpec option : options) {
            added.addOption(option);
        }
        remote.addSubcommand(name, added);
        return added;
    }

    private static OptionSpec flag(String name) {
        return OptionSpec.builder(name).type(boolean.class).build();
    }

    private static OptionSpec text(String name, String label) {
        return OptionSpec.builder(name).paramLabel(label).type(String.class).build();
    }

    private static OptionSpec path(String name, String label) {
        return OptionSpec.builder(name).paramLabel(label).type(Path.class).build();
    }

    private static PositionalParamSpec models(String places) {
        return PositionalParamSpec.builder()
                .index(places)
                .paramLabel("MODEL")
                .type(Path.class)
                .build();
    }
}
