package app.ringside.project;

import app.ringside.data.DateOrder;
import app.ringside.data.DurationUnit;
import app.ringside.data.ImportChoices;
import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.data.internal.Corrections;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stored form of {@link ImportChoices}, spelt out field by field so that no renaming in the code can change it. */
final class ChoicesJson {
    private ChoicesJson() {}

    static void write(ImportChoices choices, ObjectNode json) {
        BiConsumer<String, @Nullable Object> put = (name, value) -> {
            if (value != null) {
                json.put(name, value.toString());
            }
        };
        put.accept("sheet", choices.sheet());
        if (choices.headerRow() != null) {
            json.put("headerRow", choices.headerRow());
        }
        put.accept("separator", choices.separator());
        put.accept("encoding", choices.encoding());
        put.accept("dateOrder", choices.dateOrder());
        put.accept("durationUnit", choices.durationUnit());
        put.accept("timeZone", choices.timeZone());
        json.put("keepOutbound", choices.keepOutbound());
        ObjectNode roles = json.putObject("roles");
        choices.roles().forEach((column, role) -> roles.put(column, role.name()));
        ObjectNode outcomes = json.putObject("outcomes");
        choices.outcomes().forEach((word, meaning) -> outcomes.put(word, meaning.name()));
        // The year is not stored, since the next file with these headers may be from another.
        ObjectNode units = json.putObject("units");
        choices.units().forEach((column, unit) -> units.put(column, unit.name()));
        choices.kept().forEach(json.putObject("kept")::put);
        if (!choices.corrections().equals(Corrections.NONE)) {
            write(choices.corrections(), json.putObject("corrections"));
        }
    }

    private static void write(Corrections corrections, ObjectNode json) {
        ObjectNode where = json.putObject("where");
        corrections.where().forEach((column, values) -> values.forEach(where.putArray(column)::add));
        if (corrections.callKey() != null) {
            corrections.callKey().forEach(json.putArray("callKey")::add);
        }
        if (corrections.oneOutcome() != null) {
            json.put("oneOutcome", corrections.oneOutcome().name());
        }
        corrections.totals().forEach(json.putObject("totals")::put);
        json.put("countsCopies", corrections.countsCopies())
                .put("countsEveryGroup", corrections.countsEveryGroup())
                .put("confirmed", corrections.wasConfirmed());
    }

    private static Corrections corrections(JsonNode json) {
        Function<JsonNode, List<String>> texts =
                array -> array.valueStream().map(JsonNode::asText).toList();
        Map<String, Set<String>> where = new HashMap<>();
        json.path("where").forEachEntry((column, values) -> where.put(column, Set.copyOf(texts.apply(values))));
        Map<String, Boolean> totals = new HashMap<>();
        json.path("totals").forEachEntry((column, isTotal) -> totals.put(column, isTotal.asBoolean()));
        return new Corrections(
                where,
                json.has("callKey") ? texts.apply(json.path("callKey")) : null,
                json.has("oneOutcome")
                        ? Corrections.OneOutcome.valueOf(json.path("oneOutcome").asText())
                        : null,
                totals,
                json.path("countsCopies").asBoolean(),
                json.path("countsEveryGroup").asBoolean(),
                json.path("confirmed").asBoolean());
    }

    static ImportChoices read(JsonNode json) {
        Function<String, Optional<String>> text =
                name -> Optional.of(json.path(name).asText("")).filter(value -> !value.isEmpty());
        ImportChoices.Builder choices = ImportChoices.AUTOMATIC
                .edit()
                .keepOutbound(json.path("keepOutbound").asBoolean());
        text.apply("sheet").ifPresent(choices::sheet);
        text.apply("headerRow").map(Integer::valueOf).ifPresent(choices::headerRow);
        text.apply("separator").map(value -> value.charAt(0)).ifPresent(choices::separator);
        text.apply("encoding").map(Charset::forName).ifPresent(choices::encoding);
        text.apply("dateOrder").map(DateOrder::valueOf).ifPresent(choices::dateOrder);
        text.apply("durationUnit").map(DurationUnit::valueOf).ifPresent(choices::durationUnit);
        text.apply("timeZone").map(ZoneId::of).ifPresent(choices::timeZone);
        json.path("roles").forEachEntry((column, role) -> choices.role(column, Role.valueOf(role.asText())));
        json.path("outcomes")
                .forEachEntry((word, meaning) -> choices.outcome(word, OutcomeMeaning.valueOf(meaning.asText())));
        json.path("units").forEachEntry((column, unit) -> choices.unit(column, DurationUnit.valueOf(unit.asText())));
        json.path("kept").forEachEntry((word, counts) -> choices.keep(word, counts.asBoolean()));
        return choices.correct(unused -> corrections(json.path("corrections"))).build();
    }
}
