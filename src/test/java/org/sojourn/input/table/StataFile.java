package org.sojourn.input.table;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a synthetic Stata file as "help dta" lays it out. The first variable labels 1 and -9. */
final class StataFile {
    enum Type {
        BYTE(251, 65_530, 1),
        INT(252, 65_529, 2),
        LONG(253, 65_528, 4),
        FLOAT(254, 65_527, 4),
        DOUBLE(255, 65_526, 8),
        STR12(12, 12, 12),
        STRL(0, 32_768, 8);

        private final int oldCode;
        private final int code;
        private final int length;

        Type(int oldCode, int code, int length) {
            this.oldCode = oldCode;
            this.code = code;
            this.length = length;
        }
    }

    private record Variable(String name, Type type, String format, List<?> values) {}

    private final int release;
    private final boolean big;
    private final boolean tagged;
    private final boolean unicode;
    private final boolean wide;
    private final List<Variable> variables = new ArrayList<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private Charset charset = StandardCharsets.UTF_8;

    StataFile(int release, boolean big) {
        this.release = release;
        this.big = big;
        tagged = release >= 117;
        unicode = release >= 118;
        wide = release == 119 || release == 121;
    }

    StataFile with(String name, Type type, String format, List<?> values) {
        variables.add(new Variable(name, type, format, values));
        return this;
    }

    StataFile in(String encoding) {
        charset = Charset.forName(encoding);
        return this;
    }

    byte[] bytes() {
        out.reset();
        int rows = variables.get(0).values.size();
        header(rows);
        descriptors();
        tag("<data>");
        for (int row = 0; row < rows; row++) {
            for (int at = 0; at < variables.size(); at++) {
                cell(at, row);
            }
        }
        tag("</data><strls>");
        for (int row = 0; row < rows; row++) {
            for (int at = 0; at < variables.size(); at++) {
                longText(at, row);
            }
        }
        tag("</strls><value_labels><lbl>");
        number(8 + 16 + 14, 4);
        text("codes", (unicode ? 129 : 33) + 3);
        List.of(2, 14, 0, 6, 1, -9).forEach(value -> number(value, 4));
        text("Local\0Unknown", 14);
        tag("</lbl></value_labels></stata_dta>");
        return out.toByteArray();
    }

    private void header(int rows) {
        if (!tagged) {
            List.of(release, big ? 1 : 2, 1, 0).forEach(out::write);
        }
        tag("<stata_dta><header><release>" + release + "</release><byteorder>" + (big ? "MSF" : "LSF")
                + "</byteorder><K>");
        number(variables.size(), wide ? 4 : 2);
        tag("</K><N>");
        number(rows, unicode ? 8 : 4);
        tag("</N><label>");
        text("", unicode ? 2 : tagged ? 1 : 81 + 18);
        tag("</label><timestamp>\0</timestamp></header><map>" + "\0".repeat(112) + "</map>");
    }

    private void descriptors() {
        int name = unicode ? 129 : 33;
        tag("<variable_types>");
        variables.forEach(one -> number(tagged ? one.type.code : one.type.oldCode, tagged ? 2 : 1));
        tag("</variable_types><varnames>");
        variables.forEach(one -> text(one.name, name));
        tag("</varnames><sortlist>");
        text("", (variables.size() + 1) * (wide ? 4 : 2));
        tag("</sortlist><formats>");
        variables.forEach(one -> text(one.format, release == 113 ? 12 : unicode ? 57 : 49));
        tag("</formats><value_label_names>");
        text("codes", variables.size() * name);
        tag("</value_label_names><variable_labels>");
        text("", variables.size() * (unicode ? 321 : 81));
        tag("</variable_labels><characteristics><ch>");
        text("\u0001", tagged ? 0 : 1);
        number(2L * name + 1, 4);
        text("_dta", name);
        text("note", name + 1);
        tag("</ch></characteristics>");
        text("", tagged ? 0 : 5);
    }

    private void cell(int at, int row) {
        Variable variable = variables.get(at);
        Object value = variable.values.get(row);
        int split = wide ? 3 : unicode ? 2 : 4;
        switch (variable.type) {
            case STR12 -> text(value + "\0left", 12);
            case STRL -> {
                number(value.equals("") ? 0 : at + 1, split);
                number(value.equals("") ? 0 : variable.values.indexOf(value) + 1, 8 - split);
            }
            case FLOAT -> number(Float.floatToRawIntBits(((Number) value).floatValue()), 4);
            case DOUBLE -> number(Double.doubleToRawLongBits(((Number) value).doubleValue()), 8);
            default -> number(((Number) value).longValue(), variable.type.length);
        }
    }

    private void longText(int at, int row) {
        Variable variable = variables.get(at);
        Object value = variable.values.get(row);
        if (variable.type == Type.STRL && !value.equals("") && variable.values.indexOf(value) == row) {
            int length = value.toString().getBytes(charset).length + 1;
            tag("GSO");
            number(at + 1, 4);
            number(row + 1, unicode ? 8 : 4);
            out.write(130);
            number(length, 4);
            text(value.toString(), length);
        }
    }

    private void tag(String tag) {
        text(tag, tagged ? tag.length() : 0);
    }

    private void text(String text, int length) {
        out.writeBytes(Arrays.copyOf(text.getBytes(charset), length));
    }

    private void number(long value, int length) {
        for (int at = 0; at < length; at++) {
            out.write((int) (value >> (8 * (big ? length - 1 - at : at))));
        }
    }
}
