package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Yaml;
import org.sojourn.text.Text;

/**
 * Where a table is.
 *
 * @param written the file's path as the configuration gives it
 * @param sheet null unless the file has several
 */
record TablePlace(Path path, String written, @Nullable String sheet) {
    /** Its value in the column {@code part} of a stack. */
    String partIn(List<TablePlace> stack) {
        if (sheet == null) {
            return written;
        }
        return stack.stream().allMatch(other -> other.path.equals(path)) ? sheet : written + " " + sheet;
    }

    /** The year in the name of its sheet, or else of its file. */
    @Nullable
    Integer year() {
        return ColumnSurvey.yearInDate(Objects.toString(sheet, "") + " " + path.getFileName());
    }

    /** Its short name in a sentence. */
    Text shown() {
        String file = Yaml.text(String.valueOf(path.getFileName()));
        return sheet == null ? Text.verbatim(file) : say("starter.sheetOfFile", file, Yaml.text(sheet));
    }
}
