package org.colonnade.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.shared.exceptions.ServiceException;
import org.colonnade.plugin.client.Attachments;
import org.colonnade.testmodels.Building;
import org.colonnade.testmodels.Style;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConfigurationIT {
    private static final String TABLE =
            "column,combination,N,Mx_bottom,Mx_top,My_bottom,My_top\nC1-1-L0,Heavy,%d,10,20,0,0\n";

    private SharedServer server;
    private SUser engineer;
    private Site site;
    private SProject project;

    /** Each user has a configuration, so a new user keeps the tests apart. None of them is an administrator. */
    @BeforeEach
    void asAnOrdinaryUser() throws Exception {
        server = SharedServer.running();
        engineer = server.newUser();
        Site administrator = server.administrator();
        project = administrator.project(engineer.getUsername(), "ifc4");
        administrator.service().addUserToProject(engineer.getOid(), project.getOid());
        site = server.as(engineer.getUsername());
        site.attached(project);
    }

    @Test
    void theProjectsSettingsLieOverTheConfiguration() throws Exception {
        configure("concrete=C35", "steel=S500", "loads.live=9", "loads.superimposedDead=1");
        Building unnamed = new Building(Style.PLAIN).material("Concrete");
        Frames.bay(400, 500).draw(unnamed);
        JsonNode configured = site.designed(project, unnamed).column(Frames.CORNER);
        assertThat(configured.path("concrete").asText()).isEqualTo("C35");

        site.carry(
                project,
                Attachments.Input.SETTINGS,
                "tower.yaml",
                "# ours\nConcrete: C40\nloads: {superimposed-dead: 1}\n");
        JsonNode layered = site.designed(project, unnamed).column(Frames.CORNER);

        assertThat(layered.path("concrete").asText()).isEqualTo("C40");
        assertThat(layered.path("steel").asText()).isEqualTo("S500");
        assertThat(layered.at("/combinations/0/N").asDouble())
                .isPositive()
                .isEqualTo(configured.at("/combinations/0/N").asDouble());
        assertThat(site.head(project)).contains(Frames.DESIGN_SET);

        site.carry(project, Attachments.Input.SETTINGS, "tower.yaml", "steel: S420\nconcrete: [\n");
        assertThat(site.designed(project, unnamed).text(Attachments.FAILURE))
                .contains("tower.yaml, line", "not valid YAML");
    }

    @Test
    void writeBackCanBeSwitchedOff() throws Exception {
        configure("writeBack=false");

        assertThat(site.designed(project, Frames.withColumns(400)).columns()).hasSize(4);
        assertThat(site.comments(project)).containsExactly("mine");
    }

    @Test
    void aKeyWithNoValueGoesBackToItsDefault() throws Exception {
        configure("code=ec2", "rebar=true", "writeBack=false");

        Program.Run run = server.remoteAs(
                engineer.getUsername(), SharedServer.PASSWORD, "configure", "code=", "rebar=", "writeBack=");

        assertThat(run.out().lines()).as(run.err()).contains("code=", "rebar=false", "writeBack=true");
    }

    @Test
    void theNewestForceTableOfANameCountsAndAnEmptyOneWithdrawsIt() throws Exception {
        site.carry(project, Attachments.Input.FORCES, "forces.csv", TABLE.formatted(700));
        site.carry(project, Attachments.Input.FORCES, "forces.csv", TABLE.formatted(900));
        JsonNode column = site.designed(project, Frames.withColumns(400)).column(Frames.CORNER);
        assertThat(column.path("forces").asText()).isEqualTo("table");
        assertThat(column.at("/combinations/0/N").asDouble()).isEqualTo(900);

        site.carry(project, Attachments.Input.FORCES, "forces.csv", "");
        assertThat(site.designed(project, Frames.withColumns(400))
                        .column(Frames.CORNER)
                        .path("forces")
                        .asText())
                .isNotEqualTo("table");
    }

    @Test
    void aFileAddedWithAnotherClientIsKnownByItsName() throws Exception {
        add("colonnade.yaml", "steel: S500");
        add("costs.csv", "item,price\nconcrete,100\n");

        assertThat(site.designed(project, Frames.withColumns(400))
                        .column(Frames.CORNER)
                        .path("steel")
                        .asText())
                .isEqualTo("S500");
    }

    private void add(String name, String text) throws ServiceException {
        SFile file = new SFile();
        file.setFilename(name);
        file.setData(text.getBytes(StandardCharsets.UTF_8));
        SExtendedData data = new SExtendedData();
        data.setTitle("A file");
        data.setFileId(site.service().uploadFile(file));
        site.service().addExtendedDataToProject(project.getOid(), data);
    }

    private void configure(String... changes) throws Exception {
        Program.Run run = server.remoteAs(
                engineer.getUsername(),
                SharedServer.PASSWORD,
                Stream.concat(Stream.of("configure"), Stream.of(changes)).toArray());
        assertThat(run.out().lines()).as(run.err()).contains(changes);
    }
}
