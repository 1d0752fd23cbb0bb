package dev.cleave.common.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextRulesTest {

    @ParameterizedTest
    @ValueSource(strings = {"=1", " +A1", "\u2003@x", "-2+3", "\uFF1D1", "-", "-1e"})
    void aFormulaGetsAnApostrophe(String text) {
        assertThat(SafeText.forSpreadsheet(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a=1", "-1", "+1.5", " -2e-3"})
    void aNumberOrAWordStaysAsItIs(String text) {
        assertThat(SafeText.forSpreadsheet(text)).isEqualTo(text);
    }

    @Test
    void foldingDropsCaseSpacingAndTheFormOfAccents() {
        assertThat(NameFolding.fold("De\u0301bit\u00A0Max"))
                .isEqualTo(NameFolding.fold("d\u00E9bit_max"))
                .isNotEqualTo(NameFolding.fold("debitmax"));
    }

    @Test
    void someWordsAreMissingOnlyAmongNumbers() {
        assertThat(List.of("", "NA", "#N/A", "\\N")).allMatch(MissingValues::isMissing);
        assertThat(List.of("NaT", "None", "?"))
                .allMatch(MissingValues::isMissingAmongNumbers)
                .noneMatch(MissingValues::isMissing);
        assertThat(List.of("nah", "n")).noneMatch(MissingValues::isMissingAmongNumbers);
    }
}
