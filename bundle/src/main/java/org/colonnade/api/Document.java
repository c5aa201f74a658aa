package org.colonnade.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The bytes of an input, with the file name that messages and outputs use. */
public final class Document {
    private static final int PIECE = 1 << 18;

    private final String name;
    private final byte[] content;

    /** The content is not copied, as models are large; leave it unchanged. */
    public Document(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    /** Reads a file whole. */
    public static Document read(Path file) throws InputRefusedException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new InputRefusedException(
                    file + (Files.exists(file) ? ": it is a folder, not a file" : ": no such file"));
        }
        try {
            if (Files.size(file) > Integer.MAX_VALUE - 16) {
                throw new InputRefusedException(file + ": the file is larger than 2 GB");
            }
            return new Document(String.valueOf(file.getFileName()), bytesOf(file));
        } catch (IOException e) {
            throw new InputRefusedException(
                    file + ": it cannot be read" + (e instanceof AccessDeniedException ? ": permission denied" : ""),
                    e);
        }
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }

    /** In pieces, as one read would pass through a second, native copy of the whole file. A pipe has no size. */
    private static byte[] bytesOf(Path file) throws IOException {
        byte[] bytes = new byte[(int) Files.size(file)];
        try (InputStream in = Files.newInputStream(file)) {
            int filled = 0;
            for (int read = 1; read > 0 && filled < bytes.length; filled += read) {
                read = in.readNBytes(bytes, filled, Math.min(PIECE, bytes.length - filled));
            }
            byte[] rest = in.readAllBytes();
            byte[] whole = filled + rest.length == bytes.length ? bytes : Arrays.copyOf(bytes, filled + rest.length);
            System.arraycopy(rest, 0, whole, filled, rest.length);
            return whole;
        }
    }
}
