package org.colonnade.core.analysis.solver;

import java.util.Arrays;
import org.colonnade.core.geometry.Vec3;

/** The loads of one case, gathered one by one. */
public final class Loading {
    private final SpaceFrame frame;
    private final Wrench[] onNodes;
    private final SpanLoads[] onElements;

    public Loading(SpaceFrame frame) {
        this.frame = frame;
        onNodes = new Wrench[frame.nodes().size()];
        onElements = new SpanLoads[frame.elements().size()];
        Arrays.fill(onNodes, Wrench.ZERO);
        Arrays.setAll(onElements, i -> new SpanLoads());
    }

    /** A load at a point that a rigid arm ties to a node. */
    public void onNode(int node, Vec3 point, Wrench load) {
        onNodes[node] = onNodes[node].plus(load.moved(point, frame.pointOf(node)));
    }

    /** A force at a fraction of an element's length. Two Gauss points stand for a uniform load exactly. */
    public void onElement(int index, double fraction, Vec3 force) {
        onElements[index].add(fraction, force);
    }

    /** A force along an element, less its simple reactions at the ends: it bends the element, and weighs nothing. */
    public void bending(int index, double fraction, Vec3 force) {
        onElements[index].addBending(fraction, force);
    }

    /** The loads moved to the nodes by statics alone, each about its node. */
    public Wrench[] lumped() {
        Wrench[] lumped = onNodes.clone();
        for (int i = 0; i < onElements.length; i++) {
            lump(frame.elements().get(i).start(), onElements[i].onStart(), lumped);
            lump(frame.elements().get(i).end(), onElements[i].onEnd(), lumped);
        }
        return lumped;
    }

    Wrench on(int node) {
        return onNodes[node];
    }

    /** An element's end actions under its own loads and a deformation. */
    Element.Ends actions(int index, double[] deformation) {
        return frame.elements().get(index).actions(deformation, onElements[index]);
    }

    private void lump(Element.Tip tip, Vec3 force, Wrench[] lumped) {
        lumped[tip.node()] = lumped[tip.node()].plus(Wrench.of(force).moved(tip.point(), frame.pointOf(tip.node())));
    }
}
