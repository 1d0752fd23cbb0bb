package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.notes;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No line is lost to a quote or a comment mark, and no comment is taken for data or names. */
class CommentsAndQuotesTest {

    private static final String[] COMMENTS = {
        "# the 5 \" probe",
        "#a \"quoted\" word, and \"another",
        "% 3 sensors, 2 of them \"new\"",
        "; note",
        "// 12 13",
        "## \"",
        "#"
    };
    private static final String[] REMARKS = {"ok", "\"", "5\"", "\"open", "\"half\"way", "\"a\"\"b\"", "\"x\""};

    /** The files are longer than any buffer, so that its ends fall everywhere. */
    @ParameterizedTest
    @ValueSource(strings = {",", "\t", " "})
    void everyLineIsDataOrACommentOrBlank(String separator) {
        Random random = new Random(separator.hashCode());
        StringBuilder text = new StringBuilder(String.join(separator, "date", "remark", "v\n"));
        List<String> places = new ArrayList<>();
        int comments = 0;
        for (int line = 2; line < 12_000; line++) {
            int kind = line == 2 ? 2 : random.nextInt(12);
            if (kind == 0) {
                text.append(COMMENTS[random.nextInt(COMMENTS.length)]);
                comments++;
            } else if (kind > 1) {
                String remark = REMARKS[random.nextInt(REMARKS.length)];
                text.append(day(places.size()) + separator + remark + separator + level(places.size()));
                places.add("line " + line);
            }
            text.append(random.nextBoolean() ? "\n" : "\r\n");
        }
        Input input =
                read(text.toString(), spec().separator(separator.charAt(0)).columns(List.of("v")));

        assertThat(values(input)).containsExactly(levels(places.size()));
        assertThat(IntStream.range(0, places.size()).mapToObj(only(input).places()))
                .containsExactlyElementsOf(places);
        assertThat(notes(input)).contains(comments + " comments among the data");
    }

    @Test
    void aStrayQuoteStaysInItsCell() {
        Input input = read("size,v\n\"5,1.5\n\",2.5\n\"5,3.5\n", spec().groupBy(List.of("size")));
        assertThat(seriesNames(input)).containsExactly("\"5", "\"");
    }

    @Test
    void aCellOfSeveralLinesIsReadAndNoted() {
        Input input = read("v,remark\n1.5,\"first\n# second, and \"\"more\"\"\n\n3 more\"\n2.5,x\n");
        assertThat(values(input)).containsExactly(1.5, 2.5);
        assertThat(notes(input)).contains("line 2 has a quoted cell that runs over several lines");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# 2", "\"# 2\"", "#2", "% idle", "##", "!x"})
    void aKeyMayStartLikeAComment(String key) {
        String text = "# made today\npump,v\n" + key + ",1.5\nmain,7\n# checked, all well\n" + key + ",\nmain,8\n" + key
                + ",2.5\n";
        Input input = read(text, spec().groupBy(List.of("pump")));
        assertThat(seriesNames(input)).containsExactly(key.replace("\"", ""), "main");
        assertThat(values(input.series().get(0).series(), 0)).containsExactly(1.5, NaN, 2.5);
    }

    @Test
    void allKeysMayStartLikeComments() {
        assertThat(values(read(lines("pump,v", 80, row -> "# 1," + level(row)))))
                .containsExactly(levels(80));
    }

    @Test
    void aSemicolonMayBothDivideCellsAndStartComments() {
        assertThat(values(read("; by hand\nyear;v\n2001;1.5\n; new probe\n2002;2\n2003;7\n")))
                .containsExactly(1.5, 2, 7);
    }

    @Test
    void anOpeningCommentMayBeLongerThanTheSample() {
        String top = "# latitude, 45.5\n" + "# more about the site\n".repeat(900);
        assertThat(values(read(lines(top + "date,v", 9, row -> day(row) + "," + level(row)))))
                .containsExactly(levels(9));
    }

    @Test
    void sentencesFootnoteMarksAndRemarksLeaveBlankColumnsWhole() {
        String top = "Hill Top\nValues that were estimated have a star after them, as usual\nyyyy mm rain\nmm\n";
        String text = lines(
                top + "1999 12 ---",
                24,
                row -> (2000 + row / 12) + " " + (row % 12 + 1) + " " + level(row) + (row < 20 ? "" : "* Provisional"));
        Input input = read(text);
        assertThat(names(input)).containsExactly("rain");
        assertThat(values(input)).startsWith(NaN).endsWith(levels(24));
        assertRefused("t v\n1 5\n2 7 ms\n3 1\n4 2\n").hasMessageContaining("line 3 has 3 cells");
    }

    @Test
    void aHeaderOfSeveralLinesMayBeRepeated() {
        String top = "24N 24S\nYear -90N -24N\n";
        assertThat(values(read(top + "2001 1.5 7\n2002 3 1\n\n" + top + "2003 2 9\n2004 8 2\n2005 4 4\n2006 1 3\n"), 0))
                .containsExactly(1.5, 3, 2, 8, 4, 1);
    }

    @Test
    void aRowThatIsCommentedOutStaysOut() {
        assertThat(values(read("date,v\n2024-01-01,1.5\n#2024-01-02,9\n# 2024-01-03,9\n2024-01-04,2\n")))
                .containsExactly(1.5, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Data are provisional",
                "# Hill Top Station\n#\n# made in a hurry, so take care",
                "% one; two; three\n%",
                "; a\n; b c",
                "// by hand",
                "% 2.5 3.5 4.5",
                "browser position chr1:1-9\ntrack name=\"my track\" visibility=2",
                "1990 2019",
                "#source: a b"
            })
    void proseIsNoHeader(String top) {
        Input input = read(lines(top, 30, row -> (1990 + row) + " " + level(row) + " " + level(row + 5)));
        assertThat(names(input)).containsExactly("column2", "column3");
        assertThat(values(input, 0)).containsExactly(levels(30));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# year v",
                "% Year, v",
                "# Read me first\n#\n#year v\n#yr m/s",
                "; year v\n;",
                "year v\n# all in metres"
            })
    void aCommentMayHoldTheNames(String top) {
        Input input = read(lines(top, 30, row -> (1990 + row) + " " + level(row)));
        assertThat(names(input)).containsExactly("v");
        assertThat(only(input).timeline().label(0)).isEqualTo("1990");
    }

    @Test
    void aNameMayStartWithAPercentSign() {
        assertThat(names(read("%CPU,%MEM\n1.5,2\n3,1\n"))).containsExactly("%CPU", "%MEM");
        assertThat(names(read("% used,free\n1.5,2\n3,1\n"))).containsExactly("% used", "free");
    }

    @Test
    void aRowOfFormatsBelowTheHeaderIsSkipped() {
        Input input = read(lines("agency\tday\tflow\n5s\t20d\t14n", 9, row -> "ABC\t" + day(row) + "\t" + level(row)));
        assertThat(values(input)).containsExactly(levels(9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void skippedLinesAreNotLookedAtAndStillCount(String end) {
        Input input = read("{ \"odd\n7,8,9\n\nv\n1.5\n2\n".replace("\n", end), spec().skipLines(2));
        assertThat(values(input)).containsExactly(1.5, 2);
        assertThat(only(input).places().apply(0)).isEqualTo("line 5");
    }

    @Test
    void aRemedyForAPreambleWorks() {
        String text =
                lines("12,7.5\n3,4,5,6\nyear,a,b", 30, row -> (1990 + row) + "," + level(row) + "," + level(row + 5));
        assertRefused(text).hasMessageEndingWith("the file does read with --skip-lines 2");
        assertThat(names(read(text, spec().skipLines(2)))).containsExactly("a", "b");
    }

    @Test
    void aSeparatorIsOfferedOnlyIfItWorks() {
        String colons = lines("name:v", 9, row -> "x:" + level(row));
        assertRefused(colons, spec().values(InputSpec.Values.NUMBERS)).hasMessageEndingWith("--separator :");
        assertThat(values(read(colons, spec().separator(':')))).containsExactly(levels(9));
        assertRefused("Time\n2024-01-01 10:00:00\n2024-01-02 11:30:00\n").hasMessageNotContaining("--separator");
        assertRefused(lines("day,v", 30, row -> day(row) + "," + level(row) + (row == 20 ? ",7" : "")))
                .hasMessageContaining("line 22 has 3 cells")
                .hasMessageNotContaining("--");
    }
}
