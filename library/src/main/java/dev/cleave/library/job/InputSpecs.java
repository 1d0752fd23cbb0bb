package dev.cleave.library.job;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Setting;
import dev.cleave.library.input.InputSpec;
import java.nio.charset.Charset;
import java.util.List;

/** Turns a job's settings into what the reader takes. */
public final class InputSpecs {

    private InputSpecs() {}

    public static InputSpec of(JobSpec job, Faults faults) {
        JobSettings settings = job.settings();
        InputSpec.Builder spec = InputSpec.builder()
                .columns(settings.texts(Setting.COLUMNS))
                .groupBy(settings.texts(Setting.GROUP_BY))
                .missingValues(settings.texts(Setting.MISSING_VALUES))
                .pinned(settings.text(Setting.READING).map("stable"::equals).orElse(settings.isPinned()))
                .values(values(job));
        if (settings.isOn(Setting.EVENTS)) {
            // The one column that counts is the time. Events that share one are no sign of groups.
            settings.text(Setting.COLUMNS).ifPresent(spec::time);
            spec.columns(List.of())
                    .order(InputSpec.Order.TIME)
                    .groupBy(
                            settings.has(Setting.GROUP_BY)
                                    ? settings.texts(Setting.GROUP_BY)
                                    : List.of(InputSpec.NONE));
        }
        settings.text(Setting.TIME).ifPresent(spec::time);
        settings.text(Setting.LABEL).ifPresent(spec::label);
        settings.text(Setting.TABLE).ifPresent(spec::table);
        settings.text(Setting.WEIGHTS).or(() -> settings.text(Setting.TRIALS)).ifPresent(spec::weights);
        settings.text(Setting.SHEET).ifPresent(spec::sheet);
        settings.get(Setting.HEADER, Boolean.class).ifPresent(spec::header);
        settings.text(Setting.INPUT_FORMAT).ifPresent(spec::format);
        settings.get(Setting.SKIP_LINES, Integer.class).ifPresent(spec::skipLines);
        settings.choice(Setting.ORDER, InputSpec.Order.class).ifPresent(spec::order);
        settings.choice(Setting.DECIMAL, InputSpec.Decimal.class).ifPresent(spec::decimal);
        settings.choice(Setting.DATE_ORDER, InputSpec.DateOrder.class).ifPresent(spec::dateOrder);
        try {
            settings.text(Setting.SEPARATOR).map(InputSpec::separator).ifPresent(spec::separator);
        } catch (IllegalArgumentException unusable) {
            faults.add(settings.line(Setting.SEPARATOR), String.valueOf(unusable.getMessage()));
        }
        try {
            settings.text(Setting.ENCODING).map(Charset::forName).ifPresent(spec::encoding);
        } catch (IllegalArgumentException unknown) {
            faults.add(
                    settings.line(Setting.ENCODING),
                    "unknown encoding '" + settings.text(Setting.ENCODING).orElseThrow()
                            + "': give one such as utf-8, utf-16, windows-1252 or shift_jis");
        }
        return spec.build();
    }

    private static InputSpec.Values values(JobSpec job) {
        JobSettings settings = job.settings();
        if (settings.isOn(Setting.EVENTS)) {
            return InputSpec.Values.NONE;
        }
        if (!settings.has(Setting.PENALTY)) {
            return settings.isPinned() || settings.has(Setting.TRIALS)
                    ? InputSpec.Values.NUMBERS
                    : InputSpec.Values.EITHER;
        }
        return job.takesText() ? InputSpec.Values.TEXT : InputSpec.Values.NUMBERS;
    }
}
