package dev.cleave.engine.guard;

import dev.cleave.api.SegmentCost;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Optional;

/**
 * Keeps a cost without bulk methods of its own fast beside other costs. The JIT compiler keeps one type profile for a
 * default method, so once three classes have shared its loop, it inlines none of them. A copy of {@link OneByOne} for
 * each class of cost has a profile to itself.
 */
final class BulkCopies {

    private static final ClassValue<Optional<Constructor<?>>> COPIES = new ClassValue<>() {
        @Override
        protected Optional<Constructor<?>> computeValue(Class<?> type) {
            try {
                boolean inherits = inherits(type, "costsEndingAt") && inherits(type, "costsStartingAt");
                return inherits ? copy() : Optional.empty();
            } catch (IOException | ReflectiveOperationException | LinkageError | RuntimeException restricted) {
                // Where classes cannot be read or defined, as in a native image, the shared loops do the same work.
                return Optional.empty();
            }
        }
    };

    private BulkCopies() {}

    static Bulk of(SegmentCost cost) {
        Optional<Constructor<?>> copy = COPIES.get(cost.getClass());
        try {
            return copy.isPresent() ? (Bulk) copy.get().newInstance(cost) : new Bulk.Forwarding(cost);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a copy of OneByOne cannot be constructed", impossible);
        }
    }

    private static boolean inherits(Class<?> type, String name) throws NoSuchMethodException {
        Method method = type.getMethod(name, int[].class, int.class, int.class, int.class, double[].class);
        return method.getDeclaringClass() == SegmentCost.class;
    }

    private static Optional<Constructor<?>> copy() throws IOException, ReflectiveOperationException {
        try (InputStream template = OneByOne.class.getResourceAsStream("OneByOne.class")) {
            if (template == null) {
                return Optional.empty();
            }
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClass(template.readAllBytes(), true)
                    .lookupClass();
            return Optional.of(copy.getDeclaredConstructor(SegmentCost.class));
        }
    }
}
