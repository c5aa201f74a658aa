package org.colonnade.core.analysis;

import java.util.Comparator;
import java.util.List;
import org.colonnade.core.analysis.BeamStations.Station;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.Beam;

/** Cuts each beam into members between its joints, and gives them their hinges. */
final class BeamLayout {
    private static final double SHORTEST = 50;

    /** A beam that runs less far than this past its outermost joint ends there. */
    private static final double END_ZONE = 2 * BeamStations.SNAP;

    private final Layout layout;
    private final Sections sections;
    private final Hinges hinges;

    BeamLayout(Layout layout, Sections sections, Hinges hinges) {
        this.layout = layout;
        this.sections = sections;
        this.hinges = hinges;
    }

    void add(List<Beam> beams, double tolerance) {
        List<List<Station>> stations = BeamStations.of(layout, beams, tolerance);
        for (int i = 0; i < beams.size(); i++) {
            cut(beams.get(i), stations.get(i));
        }
    }

    private void cut(Beam beam, List<Station> along) {
        if (along.isEmpty()) {
            layout.strays.add(beam.id());
            return;
        }
        along.sort(Comparator.comparingDouble(Station::at));
        Station first = along.get(0);
        Station last = along.get(along.size() - 1);
        outrigger(beam, first.joint(), 0, first.at());
        outrigger(beam, last.joint(), last.at(), beam.planLength());
        Sections.Section section = sections.beam(beam);
        for (int i = 1; i < along.size(); i++) {
            Station from = along.get(i - 1);
            Station to = along.get(i);
            if (to.at() - from.at() < SHORTEST) {
                from.joint().absorb(to.joint());
            }
            if (from.joint().isOneWith(to.joint())) {
                outrigger(beam, from.joint(), from.at(), to.at());
            } else {
                layout.members.add(new Member(
                        Member.Kind.BEAM,
                        beam.id(),
                        tip(beam, from, 1, i == 1 && from.at() < END_ZONE, along.subList(i, along.size())),
                        tip(
                                beam,
                                to,
                                -1,
                                i == along.size() - 1 && to.at() > beam.planLength() - END_ZONE,
                                along.subList(0, i)),
                        section,
                        0,
                        Member.NO_LIFT));
            }
        }
    }

    /**
     * A steel or timber beam is hinged on columns and walls, and bears where it is drawn to. Where it runs on past its
     * last one it stays rigid, as it may be a cantilever.
     *
     * @param ahead the stations that lie inwards of this one
     */
    private Member.Tip tip(Beam beam, Station station, int inwards, boolean atEnd, List<Station> ahead) {
        boolean supported = station.joint().isSupport();
        if (supported
                && !beam.material().mayBeConcrete()
                && (atEnd || ahead.stream().anyMatch(other -> other.joint().isSupport()))) {
            double drawn = Math.min(Math.max(station.at(), 0), beam.planLength());
            double bearing = beam.planLength() > 2 * END_ZONE && Math.abs(drawn - station.at()) < BeamStations.SNAP
                    ? drawn
                    : station.at();
            return new Member.Tip(
                    station.joint(),
                    BeamAxis.at(beam, bearing),
                    List.of(beam.direction().left().at(0)));
        }
        Vec3 point = BeamAxis.at(beam, station.at());
        Vec3 direction = beam.end().minus(beam.start()).unit().times(inwards);
        return new Member.Tip(station.joint(), point, atEnd || supported ? hinges.at(point, direction) : List.of());
    }

    private void outrigger(Beam beam, Joint joint, double from, double to) {
        if (to - from > 1) {
            layout.outriggers.add(
                    new Layout.Outrigger(beam.id(), joint, BeamAxis.at(beam, from), BeamAxis.at(beam, to)));
        }
    }
}
