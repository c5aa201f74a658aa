package org.colonnade.plugin.design;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.colonnade.api.InputRefusedException;
import org.colonnade.api.Progress;
import org.colonnade.plugin.client.History;
import org.colonnade.plugin.client.Models;
import org.colonnade.plugin.client.ProjectTree;

/** A design by a logged-in user, who needs no service and writes to each sub-project where that is allowed. */
public record OutsideDesign(BimServerClientInterface client, Choices choices, Progress progress) {
    private static final int ATTEMPTS = 3;

    /** Designs the building around a project, and again where a check-in overtakes the design. */
    public BuildingDesign run(SProject project) throws InputRefusedException, ServiceException, IOException {
        Models models = new Models(client);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            ProjectTree tree = ProjectTree.around(client, project.getOid());
            if (restoredAny(tree, models)) {
                continue;
            }
            List<Source> sources = Source.allOf(tree);
            if (sources.isEmpty()) {
                throw new InputRefusedException(project.getName() + ": "
                        + (tree.project(project.getOid()).isParent()
                                ? "no sub-project has a revision"
                                : "the project has no revision"));
            }
            BuildingDesign design = BuildingDesign.of(client, tree, sources, choices, progress);
            List<Source> writable = new ArrayList<>();
            for (Source source : sources) {
                if (models.mayCheckIn(source.project())) {
                    writable.add(source);
                } else {
                    design.note(source.name() + " was left as it is, as this user may not check in to it");
                }
            }
            if (!choices.writeBack() || wroteAll(design, writable)) {
                for (Source source : writable) {
                    design.publish(source.history().usersLatest().orElseThrow());
                }
                return design;
            }
        }
        throw new InputRefusedException(
                project.getName() + ": newer check-ins overtook the design " + ATTEMPTS + " times; try again later");
    }

    private boolean restoredAny(ProjectTree tree, Models models) throws ServiceException, IOException {
        boolean restored = false;
        for (History member : tree.members()) {
            if (member.hidden().isPresent() && models.mayCheckIn(member.project())) {
                restored |= new CarefulCheckIn(client, progress)
                        .restoreHidden(member.project().getOid());
            }
        }
        return restored;
    }

    private static boolean wroteAll(BuildingDesign design, List<Source> sources) throws ServiceException, IOException {
        for (Source source : sources) {
            if (!design.writeBack(source)) {
                return false;
            }
        }
        return true;
    }
}
