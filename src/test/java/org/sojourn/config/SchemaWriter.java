package org.sojourn.config;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The JSON Schema of the declared keys. Every form is first kept once; those that are short or used once are then written in place. */
final class SchemaWriter {
    private static final String REF = "$ref";
    private static final int SHORT_FORM = 70;
    private static final int LINE_WIDTH = 120;

    private final List<ObjectNode> forms = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, Integer> uses = new HashMap<>();
    private final Map<Integer, String> defined = new HashMap<>();
    private final ObjectNode definitions = object();

    private SchemaWriter() {}

    static String write(Shape configuration) {
        SchemaWriter writer = new SchemaWriter();
        ObjectNode root = writer.section(configuration.keys()).put("type", "object");
        ObjectNode schema = object().put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Sojourn configuration")
                .put("description", "An analysis runs when its section is present, even empty.");
        schema.setAll((ObjectNode) writer.resolve(root));
        return print(schema.set("definitions", writer.definitions), "", 0) + "\n";
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    private static ObjectNode ofTypes(String... types) {
        ObjectNode form = object();
        if (types.length == 1) {
            return form.put("type", types[0]);
        }
        List.of(types).forEach(form.putArray("type")::add);
        return form;
    }

    /** A reference by number to the one copy of a form. */
    private ObjectNode keep(String name, ObjectNode form) {
        if (!forms.contains(form)) {
            forms.add(form);
            names.add(name);
            form.findValues(REF).forEach(number -> uses.merge(number.asInt(), 1, Integer::sum));
        }
        return object().put(REF, forms.indexOf(form));
    }

    private ObjectNode form(Shape shape, String key) {
        if (shape instanceof Shape.Plain plain) {
            return keep(plain.name().toLowerCase(Locale.ROOT), plain(plain));
        }
        ObjectNode form = object();
        String name = key + "Value";
        if (shape instanceof Shape.Bounded number) {
            form = bounded(number);
        } else if (shape instanceof Shape.Choice choice) {
            ArrayNode words = form.putArray("enum");
            choice.words().forEach(words::add);
        } else if (shape instanceof Shape.Items items) {
            ObjectNode item = form(items.item(), key);
            form.putArray("anyOf").add(ofTypes("array").set("items", item)).add(item);
            name = (items.item() instanceof Shape.Plain plain ? plain.name().toLowerCase(Locale.ROOT) : key) + "List";
        } else if (shape instanceof Shape.Entries entries) {
            form = ofTypes("object", "null").set("additionalProperties", form(entries.value(), key));
            name = entries.value().equals(ValueType.CODES.shape()) ? "codesByName" : key + "ByName";
        } else if (shape instanceof Shape.Either either) {
            ArrayNode alternatives = form.putArray("anyOf");
            either.forms().forEach(alternative -> alternatives.add(form(alternative, key)));
        } else {
            form = section(shape.keys());
        }
        return keep(name, form);
    }

    private static ObjectNode plain(Shape.Plain plain) {
        return switch (plain) {
            case TEXT, CODE -> ofTypes("string", "number", "boolean");
            case FLAG -> ofTypes("boolean");
            case DATE -> ofTypes("string").put("pattern", "^\\d{4}-\\d{2}-\\d{2}$");
            case RANGE -> ofTypes("string", "integer").put("pattern", "^\\d{1,4}\\s*(\\+|[-–]\\s*\\d{1,4})?$");
            case COLOUR -> ofTypes("string", "integer").put("pattern", "^#?[0-9a-fA-F]{6}$");
        };
    }

    private static ObjectNode bounded(Shape.Bounded number) {
        ObjectNode form = ofTypes(number.whole() ? "integer" : "number");
        Bounds bounds = number.bounds();
        putLimit(form, bounds.withLowest() ? "minimum" : "exclusiveMinimum", bounds.lowest());
        putLimit(form, bounds.withHighest() ? "maximum" : "exclusiveMaximum", bounds.highest());
        return form;
    }

    private static void putLimit(ObjectNode form, String keyword, double limit) {
        if (Double.isFinite(limit) && limit == Math.rint(limit)) {
            form.put(keyword, (long) limit);
        } else if (Double.isFinite(limit)) {
            form.put(keyword, BigDecimal.valueOf(limit));
        }
    }

    private ObjectNode section(List<Key<?>> keys) {
        List<String> required =
                keys.stream().filter(Key::isRequired).map(Key::name).toList();
        ObjectNode form = required.isEmpty() ? ofTypes("object", "null") : ofTypes("object");
        ObjectNode properties = form.putObject("properties");
        for (Key<?> key : keys) {
            ObjectNode described = object().put("description", description(key));
            properties.set(
                    key.name(),
                    keep(key.name(), described.setAll(form(key.type().shape(), key.name()))));
        }
        if (!required.isEmpty()) {
            required.forEach(form.putArray("required")::add);
        }
        return form.put("additionalProperties", false);
    }

    /** Editors show it as plain text. */
    private static String description(Key<?> key) {
        String markdown = key.whenAbsent().isEmpty() || key.isRequired()
                ? key.meaning() + "."
                : key.meaning().startsWith("Or ")
                        ? "Default: " + key.whenAbsent() + ". " + key.meaning() + "."
                        : key.meaning() + ". Default: " + key.whenAbsent() + ".";
        return markdown.replaceAll("\\[([^]]+)]\\([^)]+\\)", "$1").replace("`", "");
    }

    /** Replaces each numbered reference with its form, or with the name of its definition. */
    private JsonNode resolve(JsonNode node) {
        if (node.isArray()) {
            ArrayNode items = JsonNodeFactory.instance.arrayNode();
            node.forEach(item -> items.add(resolve(item)));
            return items;
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode resolved = object();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (field.getKey().equals(REF)) {
                resolved.setAll(referredTo(field.getValue().asInt()));
            } else {
                resolved.set(field.getKey(), resolve(field.getValue()));
            }
        }
        return resolved;
    }

    private ObjectNode referredTo(int number) {
        if (!defined.containsKey(number)) {
            ObjectNode form = (ObjectNode) resolve(forms.get(number));
            if (uses.getOrDefault(number, 0) <= 1 || form.toString().length() <= SHORT_FORM) {
                return form;
            }
            String name = names.get(number);
            for (int suffix = 2; definitions.has(name); suffix++) {
                name = names.get(number) + suffix;
            }
            defined.put(number, name);
            definitions.set(name, form);
        }
        return object().put(REF, "#/definitions/" + requireNonNull(defined.get(number)));
    }

    /** On one line where that fits. */
    private static String print(JsonNode node, String indent, int taken) {
        if (!node.isContainerNode()) {
            return node.toString();
        }
        String inner = indent + "  ";
        List<String> parts = new ArrayList<>();
        if (node.isArray()) {
            node.forEach(item -> parts.add(print(item, inner, 0)));
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String label = "\"" + field.getKey() + "\": ";
            parts.add(label + print(field.getValue(), inner, label.length()));
        }
        String open = node.isArray() ? "[" : "{";
        String close = node.isArray() ? "]" : "}";
        String line = open + String.join(", ", parts) + close;
        return !line.contains("\n") && indent.length() + taken + line.length() < LINE_WIDTH
                ? line
                : open + "\n" + inner + String.join(",\n" + inner, parts) + "\n" + indent + close;
    }
}
