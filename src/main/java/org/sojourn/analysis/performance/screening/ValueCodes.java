package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.config.Codes;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;

/** The values that a condition or a column's levels list: {@link Codes}, and besides them ranges of any numbers. */
final class ValueCodes {
    static final int NONE = -1;

    /** Such as 010, which is only text. */
    private static final Pattern PADDED = Pattern.compile("0\\d.*");

    private final Codes codes = new Codes();
    private final List<String> listed;
    private final List<@Nullable NumberRange> ranges = new ArrayList<>();

    /** A cell as the file has it, its label, and the number or band that it reads as. */
    record Value(String text, String label, @Nullable NumberRange band) {
        boolean isMissing() {
            return Notation.isMissing(text);
        }

        String shown() {
            return label.isEmpty() ? text : label;
        }
    }

    /** Rejects ranges that overlap. */
    ValueCodes(Setting setting) {
        codes.add(setting);
        listed = codes.listed().stream().distinct().toList();
        for (String code : listed) {
            NumberRange range = PADDED.matcher(code).matches() ? RangeText.range(code) : RangeText.band(code);
            for (int at = 0; range != null && at < ranges.size(); at++) {
                NumberRange other = ranges.get(at);
                if (other != null && RangeText.overlap(range, other)) {
                    setting.reject(say("screening.keys.overlap", listed.get(at), code));
                }
            }
            ranges.add(range);
        }
    }

    List<String> listed() {
        return listed;
    }

    @Nullable
    NumberRange range(int index) {
        return ranges.get(index);
    }

    boolean hasNumbers() {
        return ranges.stream().anyMatch(Objects::nonNull);
    }

    /** Which of the list a cell is. A range comes after the cell's own text, and before a code with *. */
    int indexOf(Value value) {
        String code = codes.codeOf(value.text(), value.label());
        if (code != null && !code.endsWith(Codes.ANY)) {
            return listed.indexOf(code);
        }
        NumberRange band = value.band();
        Boolean answer = YesOrNo.of(value.shown());
        for (int at = 0; at < listed.size(); at++) {
            NumberRange range = ranges.get(at);
            String own = listed.get(at);
            // A single letter may stand for something else, as F does.
            if ((range != null && band != null && range.contains(band))
                    || (answer != null && own.length() > 1 && answer.equals(YesOrNo.of(own)))
                    || (own.isEmpty() && value.isMissing())) {
                return at;
            }
        }
        return code == null ? NONE : listed.indexOf(code);
    }

    /** Whether a cell that is not listed might yet lie in a range: it is no number, or a band that is partly inside. */
    boolean cannotPlace(Value value) {
        NumberRange band = value.band();
        List<NumberRange> wide = ranges.stream()
                .flatMap(Stream::ofNullable)
                .filter(range -> range.from() < range.to())
                .toList();
        return band == null
                ? wide.size() == ranges.size() && !value.isMissing()
                : wide.stream().anyMatch(range -> RangeText.overlap(range, band));
    }
}
