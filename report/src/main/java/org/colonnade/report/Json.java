package org.colonnade.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.colonnade.core.Decimals;
import org.colonnade.core.Figures;
import org.jspecify.annotations.Nullable;

/** Writes JSON in one fixed layout, with rounded numbers and null for infinity. */
final class Json implements AutoCloseable {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    private static final int DECIMALS = 5;

    /** Writes the fields of an object, or one item of a list. */
    @FunctionalInterface
    interface Part<T> {
        void write(T value) throws IOException;
    }

    private final JsonGenerator out;

    Json(OutputStream stream) throws IOException {
        out = FACTORY.createGenerator(stream);
        out.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
    }

    /** Starts a field; the next thing written is its value. */
    Json field(String name) throws IOException {
        out.writeFieldName(name);
        return this;
    }

    void text(@Nullable String value) throws IOException {
        out.writeString(value);
    }

    void flag(boolean value) throws IOException {
        out.writeBoolean(value);
    }

    void number(@Nullable Double value) throws IOException {
        number(value == null ? Double.NaN : value);
    }

    void number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            out.writeNull();
        } else {
            out.writeNumber(Decimals.fixed(value, DECIMALS));
        }
    }

    /** Rounded up, so that a value above 1 never reads as 1. */
    void utilisation(@Nullable Double value) throws IOException {
        number(value == null ? null : Figures.roundedUp(value, DECIMALS));
    }

    void numbers(double... values) throws IOException {
        out.writeStartArray();
        for (double value : values) {
            number(value);
        }
        out.writeEndArray();
    }

    <T> void object(T value, Part<T> fields) throws IOException {
        out.writeStartObject();
        fields.write(value);
        out.writeEndObject();
    }

    <T> void list(List<T> values, Part<T> item) throws IOException {
        out.writeStartArray();
        for (T value : values) {
            item.write(value);
        }
        out.writeEndArray();
    }

    <T> void objects(List<T> values, Part<T> fields) throws IOException {
        list(values, value -> object(value, fields));
    }

    @Override
    public void close() throws IOException {
        out.writeRaw('\n');
        out.close();
    }
}
