package dev.inlay.publish.pdf.fop;

import java.lang.reflect.Field;

/** The few private fields of FOP for which it has no other way in. */
final class FopFields {
    private FopFields() {}

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> T get(Class<?> type, String name, Object owner) {
        try {
            return (T) field(type, name).get(owner);
        } catch (ReflectiveOperationException e) {
            throw otherVersion(e);
        }
    }

    static void clear(Class<?> type, String name, Object owner) {
        try {
            field(type, name).set(owner, null);
        } catch (ReflectiveOperationException e) {
            throw otherVersion(e);
        }
    }

    private static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static LinkageError otherVersion(ReflectiveOperationException cause) {
        return new LinkageError("this is not the FOP that Inlay was built for", cause);
    }
}
