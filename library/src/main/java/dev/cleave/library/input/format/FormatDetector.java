package dev.cleave.library.input.format;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.regex.Pattern;

/** Tells a file's format by its first bytes; the extension plays no part, so standard input works alike. */
final class FormatDetector {

    private static final int MAGIC_BYTES = 16;
    private static final int HEAD = 1 << 13;

    /** Starts the colour codes that saved logs contain. */
    private static final char ESCAPE = 0x1B;

    /** Formats that people bring and that cannot be read, by how they start in ISO 8859-1. */
    private static final String[][] UNREADABLE = {
        {"\u00D0\u00CF\u0011\u00E0", "an old or password-protected Excel workbook: save it as plain xlsx or CSV"},
        {"BZh91AY", "compressed with bzip2: decompress it, or use gzip"},
        {"\u00FD7zXZ", "compressed with xz: decompress it, or use gzip"},
        {"(\u00B5/\u00FD", "compressed with Zstandard: decompress it, or use gzip"},
        {"%PDF-", "a PDF document: export the table as CSV"},
        {"<?xml", "XML: export the table as CSV"},
        {"<!DOCTYPE", "a web page: download the data as CSV"},
        {"<!doctype", "a web page: download the data as CSV"},
        {"<html", "a web page: download the data as CSV"}
    };

    private static final Pattern JOBS = Pattern.compile("(?m)^jobs: *(\\[|#|$)");

    private FormatDetector() {}

    /** The format that the user named, or else the one that recognises the file. */
    static InputFormat choose(Collection<InputFormat> formats, Source source, InputSpec spec) throws IOException {
        if (spec.format() != null) {
            return named(formats, spec.format());
        }
        String magic = magic(source);
        for (InputFormat format : formats) {
            if (format.recognisesBytes(magic)) {
                return format;
            }
        }
        for (String[] unreadable : UNREADABLE) {
            if (magic.startsWith(unreadable[0])) {
                throw new InputException("is " + unreadable[1]);
            }
        }
        String head = source.head(spec, HEAD);
        requireData(head);
        String text = head.stripLeading();
        if (text.startsWith("```")) {
            text = text.substring(text.indexOf('\n') + 1).stripLeading();
        }
        boolean asTable = !Reason.LIKELY_FORM.appliesTo(spec)
                || !spec.columns().isEmpty()
                || !spec.groupBy().isEmpty();
        for (InputFormat format : formats) {
            if (!asTable && format.recognisesPart(text)) {
                return format;
            }
        }
        for (InputFormat format : formats) {
            if (format.recognisesText(text)) {
                return format;
            }
        }
        return named(formats, InputFormat.PLAIN_TEXT);
    }

    private static String magic(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return new String(in.readNBytes(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private static InputFormat named(Collection<InputFormat> formats, String name) {
        for (InputFormat format : formats) {
            if (format.name().equals(name)) {
                return format;
            }
        }
        throw new InputException("cannot be read as " + Wording.quote(name) + ": give --input-format one of "
                + Wording.list(formats.stream().map(InputFormat::name).toList()));
    }

    private static void requireData(String head) {
        int controls = 0;
        for (int i = 0; i < head.length(); i++) {
            char c = head.charAt(i);
            controls += c > 0 && c < ' ' && !Character.isWhitespace(c) && c != ESCAPE ? 1 : 0;
        }
        // One random byte in twelve is such a control character; a text has at most a stray few.
        if (controls > 2 + head.length() / 32) {
            throw new InputException("is binary data of an unknown kind: expected CSV, JSON, xlsx, Parquet or FASTA;"
                    + " if it is text, give --encoding and --input-format");
        }
        if (JOBS.matcher(head).find() && head.contains("input:")) {
            throw new InputException("is a batch of jobs, not data: use 'cleave run'");
        }
    }
}
