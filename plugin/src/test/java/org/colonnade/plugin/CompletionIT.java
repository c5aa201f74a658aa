package org.colonnade.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.colonnade.plugin.command.Main;
import org.junit.jupiter.api.Test;
import picocli.AutoComplete;
import picocli.CommandLine;

class CompletionIT {
    private static final Pattern FUNCTION =
            Pattern.compile("(?ms)^function _picocli_colonnade_(serve|remote)\\w*\\(\\) \\{.*?^}");

    @Test
    void theCommandLineCompletesServeAndRemoteAsTheyAre() throws Exception {
        String printed = Program.run(Program.colonnade("completion")).out();
        String real = AutoComplete.bash("colonnade", new CommandLine(Main.class));

        assertThat(functions(printed))
                .as("the outline in the command line's CompletionCommand")
                .hasSizeGreaterThan(2)
                .containsExactlyInAnyOrderElementsOf(functions(real));
    }

    private static List<String> functions(String script) {
        return FUNCTION.matcher(script).results().map(MatchResult::group).toList();
    }
}
