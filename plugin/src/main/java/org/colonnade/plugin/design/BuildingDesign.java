package org.colonnade.plugin.design;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.colonnade.api.DesignRequest;
import org.colonnade.api.Document;
import org.colonnade.api.InputRefusedException;
import org.colonnade.api.Progress;
import org.colonnade.plugin.client.Attachments;
import org.colonnade.plugin.client.Faults;
import org.colonnade.plugin.client.Models;
import org.colonnade.plugin.client.ProjectTree;
import org.colonnade.plugin.client.RenderedMeshes;
import org.colonnade.plugin.engine.Engine;
import org.colonnade.plugin.engine.Outcome;

/** One design of a building that lies on a server: it reads and designs, then writes back and publishes on request. */
public final class BuildingDesign {
    private static final double READ = 0.2;
    private static final double DESIGNED = 0.8;

    private final BimServerClientInterface client;
    private final Progress progress;
    private final List<String> account;
    private final Outcome outcome;

    private BuildingDesign(BimServerClientInterface client, Progress progress, List<String> account, Outcome outcome) {
        this.client = client;
        this.progress = progress;
        this.account = account;
        this.outcome = outcome;
    }

    static BuildingDesign of(
            BimServerClientInterface client, ProjectTree tree, List<Source> sources, Choices choices, Progress progress)
            throws InputRefusedException, ServiceException, IOException {
        progress.report("downloading", 0);
        List<String> account = new ArrayList<>();
        Models store = new Models(client);
        List<Document> models = new ArrayList<>();
        Map<String, Map<String, double[]>> meshes = new HashMap<>();
        for (Source source : sources) {
            models.add(new Document(source.name(), store.download(source.project(), source.revision())));
            account.add(source.name() + " is revision " + source.revision().getId() + " of "
                    + source.project().getName());
            meshes.put(source.name(), meshes(store, source, account));
        }
        Attachments attachments = new Attachments(client);
        Optional<Document> settings = choices.settings().isPresent()
                ? choices.settings()
                : attachments.inputs(tree, Attachments.Input.SETTINGS).stream().reduce((older, newer) -> newer);
        List<Document> forces =
                choices.forces().isEmpty() ? attachments.inputs(tree, Attachments.Input.FORCES) : choices.forces();
        Stream.concat(settings.stream(), choices.defaults().stream())
                .forEach(file -> account.add("settings from " + file.name()));
        forces.forEach(table -> account.add("forces from " + table.name()));

        DesignRequest request = DesignRequest.of(models)
                .withSettings(settings.orElse(null))
                .withForces(forces)
                .withCode(choices.code().orElse(null))
                .withMeshes((model, globalId) ->
                        Optional.ofNullable(meshes.getOrDefault(model, Map.of()).get(globalId)))
                .withProgress((stage, fraction) -> progress.report(stage, READ + (DESIGNED - READ) * fraction));
        return new BuildingDesign(client, progress, account, Engine.design(request, choices.defaults()));
    }

    public Outcome outcome() {
        return outcome;
    }

    /** Checks the source's annotated model in if it differs. False means that a newer check-in overtook the design. */
    boolean writeBack(Source source) throws ServiceException, IOException {
        Optional<Document> model = outcome.changed(source.name());
        if (model.isEmpty()) {
            note(source.name() + " needs no new revision");
            return true;
        }
        boolean stands = new CarefulCheckIn(client, progress).annotated(source.history(), model.get());
        note(source.name() + (stands ? " was checked in with its design" : " was overtaken by a newer check-in"));
        return stands;
    }

    /** Adds a line to the summary. */
    void note(String line) {
        account.add(line);
    }

    public String summary() {
        return account.stream()
                .map(line -> "  " + line.replaceAll("\\p{Cc}+", " ") + "\n")
                .collect(Collectors.joining("", outcome.summary() + "\nOn the server\n", ""));
    }

    /** Attaches the reports to a revision, and the summary last, as the sign that all are there. */
    void publish(SRevision revision) throws ServiceException {
        progress.report("attaching the results", 0.95);
        Attachments attachments = new Attachments(client);
        for (Document report : outcome.reports()) {
            attachments.addOutput(revision, report);
        }
        attachments.addOutput(
                revision, new Document(Attachments.SUMMARY, summary().getBytes(StandardCharsets.UTF_8)));
    }

    /** The design does not depend on them: a body that nobody can build is reported as not checked. */
    private static Map<String, double[]> meshes(Models store, Source source, List<String> account) {
        try {
            Map<String, double[]> meshes = RenderedMeshes.of(store, source.revision());
            account.add(source.name()
                    + (meshes.isEmpty()
                            ? " has no meshes on the server, so its bounds were not compared"
                            : " has meshes on the server for " + meshes.size() + " of its members"));
            return meshes;
        } catch (ServiceException | IOException | IndexOutOfBoundsException e) {
            account.add("the server's meshes of " + source.name() + " were not used: " + Faults.line(e));
            return Map.of();
        }
    }
}
