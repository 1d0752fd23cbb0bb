package dev.cleave.spark;

import dev.cleave.common.text.NameFolding;
import java.util.List;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns as the user named them. No time, or no values, asks for the default. */
record Roles(
        List<String> keys,
        @Nullable String time,
        List<String> values,
        @Nullable String weights) {

    /** As on the command line, the key "none" stands for no keys, unless a column has that name. */
    Roles in(StructType schema) {
        boolean ungrouped = keys.equals(List.of("none"))
                && Field.allOf(schema).stream()
                        .noneMatch(field -> NameFolding.fold(field.name()).equals("none"));
        return ungrouped ? new Roles(List.of(), time, values, weights) : this;
    }
}
