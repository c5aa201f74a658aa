package org.colonnade.plugin.design;

import java.util.List;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.colonnade.plugin.client.History;
import org.colonnade.plugin.client.ProjectTree;

/** One project's part of a building: the revision that is read, and the file name that results give it. */
record Source(History history, SRevision revision, String name) {
    /** Every member of the tree as it stands now. */
    static List<Source> allOf(ProjectTree tree) {
        return tree.members().stream()
                .map(member -> new Source(member, member.current(), tree.modelName(member)))
                .toList();
    }

    SProject project() {
        return history.project();
    }
}
