package org.colonnade.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.colonnade.core.study.SectionCase;
import org.colonnade.core.working.Step;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.UnitSystem;

/** Writes the answers of the section command. */
public final class SectionAnswersJson {
    private SectionAnswersJson() {}

    public static String of(List<SectionCase.Result> results) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Json json = new Json(out)) {
            json.objects(results, result -> {
                json.field("name").text(result.name());
                json.field("loads").objects(result.loads(), answer -> answer(json, answer, result.units()));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static void answer(Json json, SectionCase.Answer answer, UnitSystem units) throws IOException {
        json.field("capacity").object(answer.capacity(), capacity -> {
            json.field("Mx").number(units.from(Unit.KNM, capacity.mx()));
            json.field("My").number(units.from(Unit.KNM, capacity.my()));
        });
        json.field("utilisation").utilisation(answer.utilisation());
        json.field("requiredSteel").number(units.from(Unit.MM2, answer.requiredSteel()));
        json.field("phi").number(answer.phi());
        if (!answer.values().isEmpty()) {
            json.field("values").object(answer.values(), steps -> {
                for (Step step : steps) {
                    json.field(step.formula().symbol())
                            .number(units.from(step.formula().unit(), step.value()));
                }
            });
        }
    }
}
