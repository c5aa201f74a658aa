package org.colonnade.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.colonnade.core.Figures;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Writes compact JSON that can stand inside a script element, with numbers as short as the page shows them. */
final class Data implements AutoCloseable {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .characterEscapes(new Markup())
            .build();
    private static final double SMALLEST = 1e-7;
    private static final double LARGEST_WHOLE = 1e7;

    /** Writes one value, or the inside of an array or an object. */
    @FunctionalInterface
    interface Part {
        void write() throws IOException;
    }

    /** Writes one item of a list. */
    @FunctionalInterface
    interface Item<T> {
        void write(T item) throws IOException;
    }

    /** No name can close the script element, or open a comment in it. */
    private static final class Markup extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] escapes = standardAsciiEscapesForJSON();
            "<>&".chars().forEach(letter -> escapes[letter] = ESCAPE_STANDARD);
            return escapes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int letter) {
            return null;
        }
    }

    private final JsonGenerator out;
    private final char[] digits = new char[16];

    Data(OutputStream stream) throws IOException {
        out = FACTORY.createGenerator(stream);
    }

    Data field(String name) throws IOException {
        out.writeFieldName(name);
        return this;
    }

    Data text(@Nullable String text) throws IOException {
        out.writeString(text);
        return this;
    }

    Data flag(boolean flag) throws IOException {
        out.writeBoolean(flag);
        return this;
    }

    Data whole(long number) throws IOException {
        out.writeNumber(number);
        return this;
    }

    Data exact(double number) throws IOException {
        out.writeNumber(number);
        return this;
    }

    Data optional(Optional<Double> number) throws IOException {
        return number.isPresent() ? number(number.get()) : text(null);
    }

    /** Rounded up, so that a value above 1 never reads as 1. */
    Data utilisation(double value) throws IOException {
        return value < 1000 ? scaled(Math.round(1000 * Figures.roundedUp(value, 3)), -3) : number(value);
    }

    /** Four significant digits, and whole numbers in full below ten million. A large report has millions of these. */
    Data number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            return text(Double.toString(value));
        }
        double size = Math.abs(value);
        if (size < SMALLEST || (size >= 1000 && size < LARGEST_WHOLE)) {
            return whole(Math.round(value));
        }
        int exponent = 0;
        for (; size < 1000; size *= 10) {
            exponent--;
        }
        for (; size >= 10_000; size /= 10) {
            exponent++;
        }
        return scaled(value < 0 ? -Math.round(size) : Math.round(size), exponent);
    }

    void array(Part items) throws IOException {
        out.writeStartArray();
        items.write();
        out.writeEndArray();
    }

    void object(Part fields) throws IOException {
        out.writeStartObject();
        fields.write();
        out.writeEndObject();
    }

    <T> void list(Iterable<T> items, Item<T> item) throws IOException {
        out.writeStartArray();
        for (T each : items) {
            item.write(each);
        }
        out.writeEndArray();
    }

    /** An array for each item. */
    <T> void rows(Iterable<T> items, Item<T> cells) throws IOException {
        out.writeStartArray();
        for (T each : items) {
            out.writeStartArray();
            cells.write(each);
            out.writeEndArray();
        }
        out.writeEndArray();
    }

    <T> void objects(Iterable<T> items, Item<T> fields) throws IOException {
        list(items, each -> object(() -> fields.write(each)));
    }

    /** x and y in turn, in the report's unit of length. */
    void points(List<Vec2> points, UnitSystem units) throws IOException {
        list(points, point -> number(units.from(Unit.MM, point.x())).number(units.from(Unit.MM, point.y())));
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private Data scaled(long mantissa, int exponent) throws IOException {
        long shortened = mantissa;
        int power = exponent;
        for (; power < 0 && shortened % 10 == 0; shortened /= 10) {
            power++;
        }
        if (power == 0) {
            return whole(shortened);
        }
        int end = NumberOutput.outputLong(shortened, digits, 0);
        digits[end] = 'e';
        out.writeNumber(digits, 0, NumberOutput.outputInt(power, digits, end + 1));
        return this;
    }
}
