package org.colonnade.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1 << 18, (1 << 20) + 7})
    void aFileOfAnySizeIsReadWhole(int size, @TempDir Path folder) throws Exception {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        assertThat(Document.read(Files.write(folder.resolve("model.ifc"), content))
                        .content())
                .isEqualTo(content);
    }
}
