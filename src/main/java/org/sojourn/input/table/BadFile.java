package org.sojourn.input.table;

import java.io.IOException;
import org.sojourn.text.Text;

/** A file that cannot be read as a table, with the reason for the user. */
public class BadFile extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Text text;

    public BadFile(Text text) {
        super(text.toString());
        this.text = text;
    }

    public BadFile(Text text, Throwable cause) {
        super(text.toString(), cause);
        this.text = text;
    }

    public Text text() {
        return text;
    }

    /** Any failure's reason; the system's own words are passed on as they are. */
    public static Text reason(IOException failure) {
        return failure instanceof BadFile bad ? bad.text : Text.verbatim(String.valueOf(failure.getMessage()));
    }
}
