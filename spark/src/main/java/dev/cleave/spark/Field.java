package dev.cleave.spark;

import static org.apache.spark.sql.functions.col;

import dev.cleave.common.text.NameFolding;
import dev.cleave.engine.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * A column of the user's table, or a field within one.
 *
 * @param name with a point between the levels
 * @param path the same, quoted for Spark
 */
record Field(String name, String path, DataType type) {

    /** Lists the columns, each struct followed by its fields. */
    static List<Field> allOf(StructType schema) {
        List<Field> fields = new ArrayList<>();
        for (StructField column : schema.fields()) {
            Field outer = of(column);
            fields.add(outer);
            if (outer.type instanceof StructType struct) {
                allOf(struct).forEach(inner -> fields.add(outer.inner(inner)));
            }
        }
        return fields;
    }

    static Field of(StructField column) {
        return new Field(column.name(), "`" + column.name().replace("`", "``") + "`", column.dataType());
    }

    /** Finds a column by its exact name, or else by one that differs in case, spaces and underscores. */
    static Field find(List<Field> fields, String name) {
        List<Field> found = fields.stream().filter(f -> f.name.equals(name)).toList();
        if (found.isEmpty()) {
            found = fields.stream()
                    .filter(f -> NameFolding.fold(f.name).equals(NameFolding.fold(name)))
                    .toList();
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException(Names.unknown("column", name, names(fields)));
        }
        if (found.size() > 1) {
            throw new IllegalArgumentException(
                    "'" + name + "' could be any of the columns " + names(found) + ": spell it exactly, or rename one");
        }
        return found.get(0);
    }

    static List<String> names(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }

    /** A field of this struct, named from the top. */
    Field inner(Field field) {
        return new Field(name + "." + field.name, path + "." + field.path, field.type);
    }

    Column column() {
        return col(path);
    }

    boolean isNumber() {
        return type instanceof NumericType;
    }

    boolean isText() {
        return type instanceof StringType;
    }

    IllegalArgumentException unfit(String role, String expected) {
        return new IllegalArgumentException("column '" + name + "' is of the type " + type.simpleString() + ", but "
                + role + " must be " + expected + ": cast it, or name another column");
    }
}
