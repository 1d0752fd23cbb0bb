package dev.cleave.library.input;

/** What the user is told when the heap runs out. */
public final class HeapAdvice {

    private HeapAdvice() {}

    /**
     * Words the fault.
     *
     * @param what did not fit
     * @param remedy a way to need less
     */
    public static String exhausted(String what, String remedy) {
        return what + " does not fit in the heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB: " + remedy
                + ", or raise it with JAVA_OPTS=-Xmx...";
    }
}
