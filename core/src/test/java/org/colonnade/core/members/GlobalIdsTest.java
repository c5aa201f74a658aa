package org.colonnade.core.members;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobalIdsTest {
    /** The digits are those of the GUID as one number in base 64, worked out with Python's integers. */
    @ParameterizedTest
    @CsvSource(textBlock = """
    00000000-0000-0000-0000-000000000000, 0000000000000000000000
    ffffffff-ffff-ffff-ffff-ffffffffffff, 3$$$$$$$$$$$$$$$$$$$$$
    f70dd363-bfe3-495d-84a0-2c02dcb7d4d2, 3t3TDZl_D9NOIWB0BSjzJI
    """)
    void aGuidIsSpeltInBase64(String guid, String globalId) {
        assertThat(GlobalIds.ofGuid(guid)).contains(globalId);
    }
}
