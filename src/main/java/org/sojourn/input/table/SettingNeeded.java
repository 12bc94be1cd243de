package org.sojourn.input.table;

import java.io.IOException;

/** A refusal that a setting of the file's entry cures. */
public final class SettingNeeded extends IOException {
    private static final long serialVersionUID = 1;

    private final String setting;

    /** {@code setting} is a line of YAML, such as {@code sheet: Cases}. */
    public SettingNeeded(String cause, String setting) {
        super(cause);
        this.setting = setting;
    }

    public String setting() {
        return setting;
    }
}
