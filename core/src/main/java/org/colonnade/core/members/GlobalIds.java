package org.colonnade.core.members;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** IFC's 22-character spelling of a GUID. */
public final class GlobalIds {
    private static final int LENGTH = 22;
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private static final Pattern GUID = Pattern.compile("\\{?(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})}?");

    private GlobalIds() {}

    /** For something that we write: it derives from its element's, so every run gives the same one. */
    public static String derived(String elementKey, String role) {
        return of(UUID.nameUUIDFromBytes(("colonnade/" + elementKey + "/" + role).getBytes(StandardCharsets.UTF_8)));
    }

    /** Empty where the text is not a GUID in its usual spelling. */
    public static Optional<String> ofGuid(String text) {
        Matcher guid = GUID.matcher(text);
        return guid.matches() ? Optional.of(of(UUID.fromString(guid.group(1)))) : Optional.empty();
    }

    private static String of(UUID uuid) {
        long high = uuid.getMostSignificantBits();
        long low = uuid.getLeastSignificantBits();
        char[] id = new char[LENGTH];
        for (int place = LENGTH - 1; place >= 0; place--) {
            id[place] = DIGITS.charAt((int) low & 63);
            low = (low >>> 6) | (high << 58);
            high >>>= 6;
        }
        return new String(id);
    }
}
