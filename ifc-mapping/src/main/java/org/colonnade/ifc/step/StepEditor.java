package org.colonnade.ifc.step;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.colonnade.core.Decimals;

/**
 * Changes to a STEP file that leave every other byte as it is. Remove records first: new ones are numbered after the
 * highest that stays, so that removing and adding the same records gives the same file.
 */
public final class StepEditor {
    private static final int PIECE = 1 << 16;

    private record Splice(int end, String text) {}

    private final StepFile file;
    private final NavigableMap<Integer, Splice> splices = new TreeMap<>();
    private final Set<Long> removed = new HashSet<>();

    // New records may outweigh the model, so they are kept in pieces that are never copied.
    private final List<byte[]> pieces = new ArrayList<>();
    private final StringBuilder appended = new StringBuilder();
    private final String lineEnd;
    private long lastId = -1;

    public StepEditor(StepFile file) {
        this.file = file;
        lineEnd = lineEndOf(file.bytes());
    }

    public static String reference(long id) {
        return "#" + id;
    }

    public static String list(List<String> items) {
        return "(" + String.join(",", items) + ")";
    }

    public static String references(List<Long> ids) {
        StringBuilder list = new StringBuilder("(");
        for (long id : ids) {
            list.append(list.length() > 1 ? ",#" : "#").append(id);
        }
        return list.append(')').toString();
    }

    /** Ten significant digits, always with a decimal point. */
    public static String real(double value) {
        String digits = Decimals.significant(value, 10);
        return digits.contains(".") ? digits : digits + ".";
    }

    /** Removes a record, with its line end. */
    public void remove(StepRecord record) {
        if (lastId >= 0) {
            throw new IllegalStateException("Records are removed before any is added");
        }
        byte[] bytes = file.bytes();
        int end = record.end();
        end += bytes[end] == '\r' ? 1 : 0;
        end += bytes[end] == '\n' ? 1 : 0;
        splices.subMap(record.start(), end).clear();
        splices.put(record.start(), new Splice(end, ""));
        removed.add(record.id());
    }

    /** Replaces one attribute of a record with a list of references. */
    public void replaceReferences(StepRecord record, int attribute, List<Long> ids) {
        if (!ids.equals(record.ids(attribute))) {
            int[] span = record.parser().span(attribute);
            splices.put(span[0], new Splice(span[1], references(ids)));
        }
    }

    /** Appends a record of attributes that are already STEP text, and returns its number. */
    public long add(String type, String... attributes) {
        lastId = (lastId < 0 ? file.highestIdExcept(removed) : lastId) + 1;
        if (appended.length() > PIECE) {
            pieces.add(appendedBytes());
            appended.setLength(0);
        }
        appended.append('#').append(lastId).append('=').append(type).append('(');
        for (int i = 0; i < attributes.length; i++) {
            if (i > 0) {
                appended.append(',');
            }
            appended.append(attributes[i]);
        }
        appended.append(");").append(lineEnd);
        return lastId;
    }

    public void writeTo(OutputStream out) throws IOException {
        byte[] bytes = file.bytes();
        int copied = 0;
        byte last = '\n';
        for (Map.Entry<Integer, Splice> splice : splices.entrySet()) {
            out.write(bytes, copied, splice.getKey() - copied);
            last = splice.getKey() > copied ? bytes[splice.getKey() - 1] : last;
            out.write(splice.getValue().text().getBytes(StandardCharsets.US_ASCII));
            copied = splice.getValue().end();
        }
        out.write(bytes, copied, file.dataEnd() - copied);
        last = file.dataEnd() > copied ? bytes[file.dataEnd() - 1] : last;
        if (!appended.isEmpty() && last != '\n' && last != '\r') {
            out.write(lineEnd.getBytes(StandardCharsets.US_ASCII));
        }
        for (byte[] piece : pieces) {
            out.write(piece);
        }
        out.write(appendedBytes());
        out.write(bytes, file.dataEnd(), bytes.length - file.dataEnd());
    }

    /** The text is plain ASCII, which Latin-1 copies without looking at it. */
    private byte[] appendedBytes() {
        return appended.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String lineEndOf(byte[] bytes) {
        for (int i = 0; i + 1 < bytes.length && bytes[i] != '\n'; i++) {
            if (bytes[i] == '\r') {
                return bytes[i + 1] == '\n' ? "\r\n" : "\r";
            }
        }
        return "\n";
    }
}
