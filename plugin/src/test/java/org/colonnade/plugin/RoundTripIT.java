package org.colonnade.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.colonnade.api.Document;
import org.colonnade.plugin.client.Attachments;
import org.colonnade.plugin.client.Models;
import org.colonnade.testmodels.Building;
import org.colonnade.testmodels.Style;
import org.colonnade.testmodels.TestModels;
import org.colonnade.testmodels.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripIT {
    private SharedServer server;
    private Site site;

    @BeforeEach
    void connect() throws Exception {
        server = SharedServer.running();
        site = server.administrator();
    }

    @Test
    void ifc4WithForcesInTheModel(@TempDir Path folder) throws Exception {
        SProject project = site.project("Office", "ifc4");

        Results served = roundTrip(project, TestModels.officeWithResults(Style.PLAIN), folder);

        assertThat(served.column(Frames.CORNER).path("forces").asText()).isEqualTo("model");
    }

    @Test
    void ifc2x3InMetresWithATableAndSettingsOnTheProject(@TempDir Path folder) throws Exception {
        SProject project = site.project("Old office", "ifc2x3tc1");
        String settings = "steel: S500\nmissingForces: tributary";
        String table = "column,combination,N,Mx_bottom,Mx_top,My_bottom,My_top\nC1-1-L0,Heavy,1500,90,-120,40,60\n";
        site.carry(project, Attachments.Input.SETTINGS, "settings.yaml", settings);
        site.carry(project, Attachments.Input.FORCES, "forces.csv", table);

        Results served = roundTrip(
                project,
                TestModels.OFFICE.building(Style.PLAIN.in("IFC2X3", Style.Length.METRE)),
                folder,
                "--settings=" + Files.writeString(folder.resolve("settings.yaml"), settings),
                "--forces=" + Files.writeString(folder.resolve("forces.csv"), table));

        assertThat(served.column(Frames.CORNER).path("forces").asText()).isEqualTo("table");
    }

    @Test
    void seismicBarsIn3dFromAWorkbook(@TempDir Path folder) throws Exception {
        SProject project = site.project("Cages", "ifc4");
        String settings = "seismic: tbdy2018\nrebar: true";
        byte[] workbook = Workbooks.of(
                "Forces", "column,combination,N,Mx_bottom,Mx_top,My_bottom,My_top\nC1-1-L0,G+Q+EX,500,60,-40,20,-10");
        site.carry(project, Attachments.Input.SETTINGS, "settings.yaml", settings);
        new Attachments(site.client())
                .addInput(project, Attachments.Input.FORCES, new Document("forces.xlsx", workbook));

        Results served = roundTrip(
                project,
                TestModels.officeWithResults(Style.PLAIN),
                folder,
                "--settings=" + Files.writeString(folder.resolve("settings.yaml"), settings),
                "--forces=" + Files.write(folder.resolve("forces.xlsx"), workbook));

        assertThat(served.column(Frames.CORNER).path("forces").asText()).isEqualTo("table");
        assertThat(site.head(project).lines().filter(line -> line.contains("IFCREINFORCINGBAR(")))
                .hasSize(2 * 36);
    }

    /** The command line's design in one new revision, and no revision when the annotated model comes back. */
    private Results roundTrip(SProject project, Building office, Path folder, Object... options) throws Exception {
        Results served = site.designed(site.attached(project), office);
        Path model = Files.write(folder.resolve(project.getName() + ".ifc"), office.bytes());
        Results local = Results.ofCommandLine(
                folder.resolve("out"),
                Stream.concat(Stream.of(model), Stream.of(options)).toArray());

        assertThat(served.columns()).hasSize(36).isEqualTo(local.columns());
        assertThat(served.json().path("storeys")).isEqualTo(local.json().path("storeys"));
        assertThat(served.names())
                .containsAll(local.names().stream()
                        .filter(name -> !name.endsWith(".ifc"))
                        .toList());
        site.awaitRest(project);
        assertThat(site.comments(project)).containsExactly("mine", "[Colonnade] design of revision 1");
        String annotated = site.head(project);
        for (String set :
                List.of(Frames.DESIGN_SET, "'Pset_ReinforcementBarPitchOfColumn'", "'Pset_ConcreteElementGeneral'")) {
            assertThat(annotated.lines().filter(line -> line.contains(set)))
                    .as(set)
                    .hasSize(36);
        }

        SRevision again = site.checkIn(project, annotated.getBytes(StandardCharsets.UTF_8));
        assertThat(site.results(again).text(Attachments.SUMMARY)).contains("needs no new revision");
        assertThat(site.history(project).head().getOid()).isEqualTo(again.getOid());
        return served;
    }

    @Test
    void showsProgress() throws Exception {
        SProject project = site.attached(site.project("Progress", "ifc4"));
        SRevision revision = site.checkIn(project, TestModels.officeWithResults(Style.PLAIN));
        List<Integer> seen = new ArrayList<>();
        Site.soon().pollInterval(Duration.ofMillis(5)).until(() -> {
            seen.addAll(site.runningServices(project));
            return new Attachments(site.client()).hasVerdict(revision);
        });
        assertThat(seen).anyMatch(percent -> percent > 0 && percent < 100);
    }

    @Test
    void aModelThatCannotBeDesignedIsLeftAloneAndToldWhy() throws Exception {
        SProject project = site.attached(site.project("No unit", "ifc4"));
        String model = Frames.withColumns(400).text().replace(".LENGTHUNIT.,.MILLI.,.METRE.", ".TIMEUNIT.,$,.SECOND.");

        Results results = site.results(site.checkIn(project, model.getBytes(StandardCharsets.UTF_8)));

        assertThat(results.names()).containsExactly(Attachments.FAILURE);
        assertThat(results.text(Attachments.FAILURE))
                .hasLineCount(1)
                .contains("revision 1", "No unit.ifc", "no unit of length");
        assertThat(site.comments(project)).containsExactly("mine");
    }

    @Test
    void aCheckInThatTheServerRefusesIsNotTakenForDone() throws Exception {
        SProject project = site.project("Refused", "ifc4");
        byte[] model = Frames.withColumns(400)
                .text()
                .replace("IFCSLAB(", "IFCNOSUCHTHING(")
                .getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> new Models(site.client()).tryCheckIn(project, new Document("odd.ifc", model), "mine"))
                .hasMessageContaining("the check-in of odd.ifc failed");
        assertThat(site.comments(project)).isEmpty();
    }

    @Test
    void twentyRunsLeakNoThreadOrTemporaryFile() throws Exception {
        SProject project = site.attached(site.project("Twenty", "ifc4"));
        site.carry(project, Attachments.Input.SETTINGS, "settings.yaml", "steel: S500");
        site.designed(project, Frames.withColumns(400));
        site.awaitRest(project);
        List<String> before = lastingThreads();

        for (int run = 1; run <= 20; run++) {
            int side = 400 + 10 * run;
            assertThat(site.designed(project, Frames.withColumns(side))
                            .column(Frames.CORNER)
                            .at("/section/b")
                            .asInt())
                    .isEqualTo(side);
        }

        site.awaitRest(project);
        assertThat(site.comments(project)).hasSize(42);
        Site.soon()
                .atMost(Duration.ofSeconds(20))
                .untilAsserted(() -> assertThat(lastingThreads()).isSubsetOf(before));
        assertThat(server.temporaryFolder()).isEmptyDirectory();
    }

    /** Leaves out the server's and the JDK's own pools, which grow and shrink with the load. */
    private List<String> lastingThreads() throws IOException {
        return server.threads().stream()
                .filter(name -> !name.matches("qtp.*|pool-\\d+-thread.*|ForkJoinPool.commonPool.*|.*Interface\\..*"))
                .toList();
    }
}
