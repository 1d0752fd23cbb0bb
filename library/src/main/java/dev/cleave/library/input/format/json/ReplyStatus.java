package dev.cleave.library.input.format.json;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.format.json.JsonNode.Items;
import dev.cleave.library.input.format.json.JsonNode.Members;
import dev.cleave.library.input.format.json.JsonNode.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a service says of its own reply: that the query failed, or that there is more than it sent. */
final class ReplyStatus {

    /** These match a member, as "name: text". */
    private static final Pattern FAILED = Pattern.compile(
            "(?is)(errors?|errormessage|error_message|__type|fault)(\\.\\w+)*: (?!(none|ok|false|null|success|no error)$).*\\p{L}{3}.*"
                    + "|status(code)?: (error|fail|failed|failure|forbidden|internalerror)|success: false");

    private static final Pattern UNFINISHED = Pattern.compile(
            "(?is)(\\w+\\.)?(next|next_?(page)?_?(token|cursor|url|link|page)|@odata.nextlink): (?!false$).+"
                    + "|(\\w+\\.)?((is_?)?(partial|truncated)|has_?more|timed_out): true|statuscode: partialdata");
    private static final Pattern REMARK = Pattern.compile("(?s)(warnings|[mM]essages)(\\.\\w+)*: .+");

    /** Beside rows, other signs of failure may describe the data, as "fault: worn bearing" does. */
    private static final Pattern OUTCOME = Pattern.compile("(?is)(errors|status(code)?|success): .*");

    /** The keys by which InfluxDB, Grafana and CloudWatch mark the answer to one query. */
    private static final Set<String> OF_SERVICES = Set.of("statement_id", "errorSource", "StatusCode");

    private final boolean hasRows;
    private final InputSpec spec;
    private final Notes notes;

    private ReplyStatus(boolean hasRows, InputSpec spec, Notes notes) {
        this.hasRows = hasRows;
        this.spec = spec;
        this.notes = notes;
    }

    /** Whether there is a list, or values by date or number, outside what is said of errors. */
    static boolean holdsRows(JsonNode node) {
        if (node instanceof Items list) {
            return list.items().size() > 1 || list.items().stream().anyMatch(ReplyStatus::holdsRows);
        }
        return node instanceof Members object
                && object.members().entrySet().stream()
                        .filter(member -> !member.getKey().matches("(?i)errors?|warnings|messages|details?"))
                        .anyMatch(member -> member.getKey().matches("(?s)-?\\d.*") || holdsRows(member.getValue()));
    }

    /** Refuses a reply of which any part failed, and warns unless the last page is the end. */
    static void check(List<JsonNode> pages, boolean hasRows, InputSpec spec, Notes notes) {
        ReplyStatus status = new ReplyStatus(hasRows, spec, notes);
        Map<String, List<String>> latest = new LinkedHashMap<>();
        for (JsonNode page : pages) {
            if (page instanceof Members reply) {
                latest.put("", status.said(reply, false));
                for (Members result : results(reply)) {
                    Map<String, Cell> scalars = SeriesFinder.scalars(result, "");
                    latest.put(
                            scalars.get("Id") + " " + scalars.get("Label") + " " + scalars.get("statement_id"),
                            status.said(result, true));
                }
            }
        }
        latest.values().stream()
                .flatMap(List::stream)
                .filter(UNFINISHED.asMatchPredicate())
                .findFirst()
                .ifPresent(member -> notes.warn("the reply is partial, as it says " + Wording.quote(member)
                        + "; fetch the other pages, and append them to the file"));
    }

    /** The answers to a request's several queries. Records may be called results too, but have no lists. */
    private static List<Members> results(Members reply) {
        return reply.members().entrySet().stream()
                .filter(member -> member.getKey().matches("results|.*Results"))
                .flatMap(member -> member.getValue() instanceof Items list
                        ? list.items().stream()
                        : member.getValue() instanceof Members byName
                                ? byName.members().values().stream()
                                : Stream.empty())
                .flatMap(item -> item instanceof Members result
                                && (result.members().values().stream().anyMatch(Items.class::isInstance)
                                        || result.members().keySet().stream()
                                                .anyMatch(Set.of("statement_id", "errorSource")::contains))
                        ? Stream.of(result)
                        : Stream.empty())
                .toList();
    }

    private List<String> said(Members object, boolean isResult) {
        List<String> said = new ArrayList<>();
        SeriesFinder.scalars(object, "").forEach((name, text) -> said.add(name + ": " + text));
        object.members().forEach((name, value) -> {
            if (value instanceof Items list
                    && !list.items().isEmpty()
                    && name.matches("(?i)errors|warnings|messages")) {
                JsonNode first = list.items().get(0);
                said.add(name + ": "
                        + (first instanceof Members entry
                                ? String.join(
                                        " ", SeriesFinder.scalars(entry, "").values())
                                : first instanceof Scalar text ? text.cell() : ""));
            }
        });
        boolean onlyMessage = object.isFlat()
                && said.stream().noneMatch(member -> member.matches("(?i)(?!\\w*(code|status)).*: [-\\d.e]+"))
                && said.stream().anyMatch(member -> member.matches("(?is)(message|detail): .*"));
        List<String> causes = said.stream()
                .filter(member -> onlyMessage || FAILED.matcher(member).matches())
                .toList();
        if (!causes.isEmpty()) {
            Stream<String> details =
                    said.stream().filter(member -> member.matches("(?is)(id|label|code|messages?|errortype): .+"));
            String report = Stream.concat(causes.stream(), details)
                    .distinct()
                    .limit(5)
                    .map(Wording::quoteMessage)
                    .collect(Collectors.joining(", "));
            boolean isSure =
                    !hasRows || (isResult && object.members().keySet().stream().anyMatch(OF_SERVICES::contains));
            if (isSure
                    || (!isResult
                            && causes.stream().anyMatch(OUTCOME.asMatchPredicate())
                            && Reason.FAILED_REPLY.appliesTo(spec))) {
                throw new InputException("reports an error: " + report + "; correct the query, or fetch it again"
                        + (isSure ? "" : "; to read it as it is, give --reading stable"));
            }
            notes.warn("may report an error, as it says " + report);
        }
        said.stream()
                .filter(REMARK.asMatchPredicate())
                .forEach(member ->
                        notes.warn("the reply may be incomplete, as it says " + Wording.quoteMessage(member)));
        return said;
    }
}
