package org.colonnade.testmodels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The models that lie in test-models/. Run it with that folder as its argument to write them again. */
public final class TestModels {
    /** Three by two bays and three storeys, with a tall ground storey. */
    public static final GridFrame OFFICE = new GridFrame(
            GridFrame.spaced(6000, 5000, 6000),
            GridFrame.spaced(5000, 6000),
            GridFrame.spaced(5000, 3400, 3400),
            new GridFrame.Size(400, 500),
            new GridFrame.Size(300, 550),
            150);

    private TestModels() {}

    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, String> file : files().entrySet()) {
            Files.writeString(Path.of(arguments[0], file.getKey()), file.getValue());
        }
    }

    /** Each file's text, by its name. */
    static Map<String, String> files() {
        return Map.of(
                "frame-with-results.ifc", officeWithResults(Style.PLAIN).text(),
                "ts500-example-3.ifc", example3().text(),
                "ts500-example-4.ifc", example4().text());
    }

    public static Building officeWithResults(Style style) {
        Building building = new Building(style);
        new ApproximateResults(OFFICE).addTo(building, OFFICE.draw(building));
        return building;
    }

    /** The lecture's column is C2-2-L1, and carries its forces in a property set. */
    private static Building example3() {
        Building building = new Building(Style.PLAIN).material("Concrete C20");
        GridFrame frame = new GridFrame(
                GridFrame.spaced(5000, 5000),
                GridFrame.spaced(5000, 5000),
                GridFrame.spaced(6000, 6000, 6000),
                new GridFrame.Size(500, 500),
                new GridFrame.Size(250, 500),
                120);
        String column = Objects.requireNonNull(frame.draw(building).get(new GridFrame.Place(1, 1, 1)));
        building.propertySet(
                "Colonnade_Forces Lecture",
                List.of(column),
                building.property("N", "IFCFORCEMEASURE(2500.)"),
                building.property("Ng", "IFCFORCEMEASURE(1800.)"),
                building.property("Mx_bottom", "IFCTORQUEMEASURE(200.)"),
                building.property("Mx_top", "IFCTORQUEMEASURE(250.)"),
                building.property("My_bottom", "IFCTORQUEMEASURE(0.)"),
                building.property("My_top", "IFCTORQUEMEASURE(0.)"));
        return building;
    }

    /** The lecture's column is C2-2-L0, between spans of 6 m and 4 m. Its forces are in the tables beside the model. */
    private static Building example4() {
        return new GridFrame(
                        GridFrame.spaced(6000, 4000),
                        GridFrame.spaced(4000, 4000),
                        GridFrame.spaced(3400, 3400, 3400, 3400),
                        new GridFrame.Size(300, 300),
                        new GridFrame.Size(250, 500),
                        120)
                .building(Style.PLAIN.in("IFC2X3", Style.Length.METRE));
    }
}
