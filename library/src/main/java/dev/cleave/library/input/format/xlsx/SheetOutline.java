package dev.cleave.library.input.format.xlsx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** What must be known of a whole sheet before its first row is read. */
final class SheetOutline implements WorkbookArchive.Visitor {

    private final boolean asksForCalculation;
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final BitSet calculatedColumns = new BitSet();
    private boolean anyStoredValue;
    private int hiddenRows;
    private int arrayFormulas;
    private @Nullable String address;
    private int cellsInRow;
    private boolean formula;

    SheetOutline(boolean asksForCalculation) {
        this.asksForCalculation = asksForCalculation;
    }

    static boolean isTrue(@Nullable String attribute) {
        return "1".equals(attribute) || "true".equals(attribute);
    }

    @Override
    public void start(XMLStreamReader element) throws XMLStreamException {
        switch (element.getLocalName()) {
            case "row" -> {
                cellsInRow = 0;
                hiddenRows += isTrue(element.getAttributeValue(null, "hidden")) ? 1 : 0;
            }
            case "c" -> {
                address = element.getAttributeValue(null, "r");
                cellsInRow++;
                formula = false;
            }
            case "f" -> {
                formula = true;
                arrayFormulas += "array".equals(element.getAttributeValue(null, "t")) ? 1 : 0;
            }
            case "v" -> {
                if (formula) {
                    addResult(element.getElementText());
                }
            }
            case "mergeCell" -> merged.add(CellRangeAddress.valueOf(element.getAttributeValue(null, "ref")));
            default -> {}
        }
    }

    List<CellRangeAddress> merged() {
        return merged;
    }

    int hiddenRows() {
        return hiddenRows;
    }

    int arrayFormulas() {
        return arrayFormulas;
    }

    /** Whether any formula has a stored value, as all do once a spreadsheet has saved the sheet. */
    boolean hasStoredValues() {
        return anyStoredValue;
    }

    /** Whether the 0 of a formula only holds the place: the writer asks for calculation, and gave the column no other. */
    boolean holdsPlaceholders(int column) {
        return asksForCalculation && !calculatedColumns.get(column);
    }

    private void addResult(String value) {
        anyStoredValue |= !value.isEmpty();
        if (!value.isEmpty() && !value.equals("0")) {
            calculatedColumns.set(address == null ? cellsInRow - 1 : new CellAddress(address).getColumn());
        }
    }
}
