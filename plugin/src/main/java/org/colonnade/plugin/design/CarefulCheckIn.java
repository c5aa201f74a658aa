package org.colonnade.plugin.design;

import java.io.IOException;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.colonnade.api.Document;
import org.colonnade.api.Progress;
import org.colonnade.plugin.client.History;
import org.colonnade.plugin.client.Models;
import org.colonnade.plugin.client.Patience;

/**
 * Checks our model in without hiding a user's. BIMserver has no "only if the head is still this", so we look before
 * writing and again after, and put back on top whatever slipped in between.
 */
final class CarefulCheckIn {
    private final BimServerClientInterface client;
    private final Progress progress;
    private final Models models;

    CarefulCheckIn(BimServerClientInterface client, Progress progress) {
        this.client = client;
        this.progress = progress;
        models = new Models(client);
    }

    /** Whether the model is now the head. {@code read} is the project as it was when the design began. */
    boolean annotated(History read, Document model) throws ServiceException, IOException {
        SProject project = read.project();
        String comment = History.designComment(read.usersLatest().orElseThrow());
        Patience patience = new Patience();
        while (isStill(read)) {
            progress.report("checking in", 0.85);
            if (models.tryCheckIn(project, model, comment)) {
                return !restoreHidden(project.getOid());
            }
            patience.pause(project);
        }
        return false;
    }

    /** Puts the user's newest model back on top where one of ours hides it, and tells whether one did. */
    boolean restoreHidden(long poid) throws ServiceException, IOException {
        Patience patience = new Patience();
        boolean found = false;
        // The copy can be overtaken in its turn.
        for (History now = History.of(client, poid);
                !now.isParent() && now.hidden().isPresent();
                now = History.of(client, poid)) {
            found = true;
            SRevision users = now.hidden().orElseThrow();
            Document copy = new Document("revision-" + users.getId() + ".ifc", models.download(now.project(), users));
            if (isStill(now) && !models.tryCheckIn(now.project(), copy, History.copyComment(users))) {
                patience.pause(now.project());
            }
        }
        return found;
    }

    private boolean isStill(History read) throws ServiceException {
        SProject now =
                client.getServiceInterface().getProjectByPoid(read.project().getOid());
        return now.getLastRevisionId() == read.head().getOid()
                && now.getSubProjects().isEmpty();
    }
}
