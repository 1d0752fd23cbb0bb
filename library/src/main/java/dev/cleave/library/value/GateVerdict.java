package dev.cleave.library.value;

import java.util.List;
import java.util.Optional;

/** What a gate decides. Immutable; only the library implements it. Its {@code toString} is what the command prints. */
public interface GateVerdict {

    /** {@return whether the command would exit with 0: no change fails the gate, and every series was segmented} */
    boolean passed();

    /** {@return the changes that fail it, the surest first} */
    List<Finding> failing();

    /** {@return what else your user should know, such as that a series has stopped} */
    List<String> notes();

    /** One change in one column. */
    interface Finding {

        /** {@return the name of the series} */
        String series();

        /** {@return the name of the column; empty if the series has no numbers} */
        String column();

        /** {@return the first row with the change} */
        int row();

        /** {@return the level before it} */
        double before();

        /** {@return the level after it} */
        double after();

        /** {@return the difference in per cent of the size of the level before} */
        double percent();

        /** {@return the chance that noise alone gives so strong a change in this series} */
        double pValue();

        /** {@return the label, time or number of the row after which the cause lies, 95 times in 100} */
        String goodLabel();

        /** {@return that of the row up to which it lies} */
        String badLabel();

        /** {@return the {@code git bisect start} line, if the labels are commits} */
        Optional<String> bisect();
    }
}
