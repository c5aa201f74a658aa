package org.colonnade.core.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.colonnade.core.Assumption;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.PerAxis;

/** Puts into words what was taken for granted in recovering a lift. */
final class FrameAssumptions {
    private FrameAssumptions() {}

    static List<Assumption> of(Piece piece, PerAxis<Span> spans, StackSpans stack) {
        List<String> texts = new ArrayList<>();
        double baseLevel = stack.holds().get(0).level();
        if ((spans.x().foot() == baseLevel || spans.y().foot() == baseLevel)
                && stack.statedBase().isEmpty()) {
            base(stack.base(), spans).ifPresent(texts::add);
        }
        for (Axis axis : Axis.values()) {
            Span span = spans.about(axis);
            String about = "about " + axis.label() + ", ";
            if (span.isCantilever()) {
                texts.add(about + "no beam or slab holds the top, so the column is a cantilever");
            } else if (span.top() == End.Ideal.HINGED) {
                texts.add(about + "nothing resists rotation at the top, so it is a hinge");
            }
            if (span.foot() < stack.holds().get(piece.below()).level()
                    || span.head() > stack.holds().get(piece.below() + 1).level()) {
                texts.add(about + "the column passes a floor without being held, and keeps its full length");
            }
        }
        if (piece.varies()) {
            texts.add("the section changes along the lift; the smallest is designed, on the column's main axis");
        }
        if (piece.shape().inertia().isSkew()) {
            texts.add("the section's principal axes are turned, so both slenderness checks use the weaker one");
        }
        if (stack.leansOnAssumedConcrete(piece)) {
            texts.add("beams or slabs of unknown material restrain the column as if they were concrete");
        }
        return texts.stream().map(Assumption::modelling).toList();
    }

    private static Optional<String> base(Base base, PerAxis<Span> spans) {
        if (base == Base.STRUCTURE) {
            return Optional.of("the column starts on a beam, slab or wall, not on the foundation");
        }
        if (spans.x().bottom() != End.Ideal.FIXED && spans.y().bottom() != End.Ideal.FIXED) {
            return Optional.empty();
        }
        return Optional.of(
                base == Base.RAISED_GROUND
                        ? "nothing is modelled under the column, though its neighbours go lower; it is taken as fixed to a foundation"
                        : "the base is fixed to the foundation");
    }
}
