package dev.cleave.common.config;

import dev.cleave.api.Parameter;
import java.util.List;

/** A key whose name or choices come from the formats that the program has. */
record FormatKey(Section section, String usage, Parameter<?> parameter) implements Key {

    static FormatKey output(String format, String help) {
        return new FormatKey(Section.OUTPUT, "--" + format + " FILE", Parameter.text(format, help));
    }

    static FormatKey choosing(Setting setting, List<String> formats) {
        return new FormatKey(
                setting.section(),
                setting.usage(),
                Parameter.text(setting.key(), setting.parameter().help(), formats.toArray(new String[0])));
    }

    @Override
    public Form form() {
        return Form.ONE;
    }
}
