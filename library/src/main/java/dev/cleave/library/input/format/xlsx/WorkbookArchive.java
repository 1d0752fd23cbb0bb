package dev.cleave.library.input.format.xlsx;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.format.LimitedStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** The parts of a workbook, for what the library that reads its cells does not tell or cannot bear. */
final class WorkbookArchive implements Closeable {

    private static final String CONTENT_TYPES = "[Content_Types].xml";

    private final ZipFile zip;
    private final XMLInputFactory xml = XMLInputFactory.newFactory();

    WorkbookArchive(Path file) throws IOException {
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Inflates every part once, because the sizes that an archive declares need not be true. */
    void requireModestWorkbook(long storedBytes) throws IOException {
        if (zip.getEntry(CONTENT_TYPES) == null) {
            throw new InputException(
                    "is a zip archive but not an xlsx workbook: unpack it, or save the table as xlsx or CSV");
        }
        long total = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = new LimitedStream(zip.getInputStream(entry), Long.MAX_VALUE, storedBytes)) {
                total += in.transferTo(OutputStream.nullOutputStream());
            }
            Limits.requireModestExpansion(storedBytes, total);
        }
    }

    /** Styles are optional, and small writers leave them out. */
    boolean hasStyles() throws IOException {
        for (Map<String, String> part : elements(CONTENT_TYPES, "Override")) {
            if (part.getOrDefault("ContentType", "").endsWith(".styles+xml")) {
                return entry(part.getOrDefault("PartName", "")) != null;
            }
        }
        return false;
    }

    /** Whether the writer asks for all formulas to be calculated on opening, as one that cannot calculate does. */
    boolean asksForCalculation() throws IOException {
        return elements(workbookPart(), "calcPr").stream()
                .anyMatch(settings -> SheetOutline.isTrue(settings.get("fullCalcOnLoad")));
    }

    /** The name of the part that holds a sheet, or an empty one if there is none. */
    String sheetPart(@Nullable String relationId) throws IOException {
        String workbook = workbookPart();
        String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
        for (Map<String, String> link :
                elements(folder + "_rels/" + workbook.substring(folder.length()) + ".rels", "Relationship")) {
            if (relationId != null && relationId.equals(link.get("Id"))) {
                String target = link.getOrDefault("Target", "");
                return target.startsWith("/") ? target : folder + target;
            }
        }
        return "";
    }

    /** Hands each start of an element in a part to the visitor. A part that is absent has none. */
    void visit(String part, Visitor visitor) throws IOException {
        ZipEntry entry = entry(part);
        if (entry == null) {
            return;
        }
        try (InputStream in = new LimitedStream(zip.getInputStream(entry), Long.MAX_VALUE, Long.MAX_VALUE)) {
            XMLStreamReader reader = xml.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.start(reader);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    interface Visitor {
        void start(XMLStreamReader element) throws XMLStreamException;
    }

    /** Copies the workbook with a sheet's formulas made ordinary ones. Their stored values stay. */
    void copyWithPlainFormulas(String sheetPart, Path target) throws IOException {
        ZipEntry sheet = entry(sheetPart);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(target))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (sheet != null && entry.getName().equals(sheet.getName())) {
                        copyWithPlainFormulas(in, out);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void copyWithPlainFormulas(InputStream in, OutputStream out) throws XMLStreamException {
        XMLEventReader reader = xml.createXMLEventReader(in);
        XMLEventWriter writer = XMLOutputFactory.newFactory().createXMLEventWriter(out, "UTF-8");
        XMLEventFactory events = XMLEventFactory.newFactory();
        while (reader.hasNext()) {
            XMLEvent event = reader.nextEvent();
            boolean formula = event.isStartElement()
                    && event.asStartElement().getName().getLocalPart().equals("f");
            if (!event.isStartDocument()) {
                writer.add(
                        formula
                                ? events.createStartElement(
                                        event.asStartElement().getName(), null, null)
                                : event);
            }
        }
        writer.flush();
    }

    private String workbookPart() throws IOException {
        for (Map<String, String> part : elements(CONTENT_TYPES, "Override")) {
            if (part.getOrDefault("ContentType", "").endsWith(".main+xml")) {
                return part.getOrDefault("PartName", "");
            }
        }
        return "/xl/workbook.xml";
    }

    /** The attributes of each element of a name. */
    private List<Map<String, String>> elements(String part, String name) throws IOException {
        List<Map<String, String>> found = new ArrayList<>();
        visit(part, element -> {
            if (element.getLocalName().equals(name)) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < element.getAttributeCount(); i++) {
                    attributes.put(element.getAttributeLocalName(i), element.getAttributeValue(i));
                }
                found.add(attributes);
            }
        });
        return found;
    }

    /** Parts are named from the root, in any case. */
    private @Nullable ZipEntry entry(String part) {
        String name = part.startsWith("/") ? part.substring(1) : part;
        return zip.stream()
                .filter(entry -> entry.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }
}
