package dev.cleave.common.config;

import dev.cleave.api.Parameter;
import java.util.Locale;

/** A key of a job, which is also a flag of the command line and an entry in the schema. */
public sealed interface Key permits Setting, FormatKey {

    /** Where a key stands in a job. */
    enum Section {
        JOB,
        INPUT,
        OUTPUT;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a key holds. */
    enum Form {
        ONE,
        /** One number, or two as LOW..HIGH. */
        RANGE,
        /** One value or several; the flag may be repeated. */
        LIST,
        /** A choice for all columns, or choices by column: as keys in YAML, and as a repeated COLUMN=CHOICE. */
        BY_COLUMN,
        /** A name, alone or with that plugin's parameters; they have a flag of their own. */
        PLUGIN;

        /** Whether there may be several values. */
        public boolean isRepeated() {
            return this == LIST || this == BY_COLUMN;
        }
    }

    Section section();

    Form form();

    /** The flag and, after a space, what stands for its value unless that is its choices. */
    String usage();

    /** The type, range and help of one value. */
    Parameter<?> parameter();

    /** The YAML key within its section. */
    default String key() {
        return parameter().name();
    }

    /** Tells it from the keys of all sections. */
    default String id() {
        return section().key() + "." + key();
    }

    default String flagName() {
        int space = usage().indexOf(' ');
        return space < 0 ? usage() : usage().substring(0, space);
    }

    /** What stands for the flag's value in help; empty for a switch. */
    default String label() {
        int space = usage().indexOf(' ');
        return space < 0 ? String.join("|", parameter().choices()) : usage().substring(space + 1);
    }
}
