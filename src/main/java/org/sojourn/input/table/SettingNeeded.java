package org.sojourn.input.table;

import org.sojourn.text.Text;

/** A refusal that a setting of the file's entry cures. */
public final class SettingNeeded extends BadFile {
    private static final long serialVersionUID = 1;

    private final transient Text setting;

    /** {@code setting} is a line of YAML, such as {@code sheet: Cases}. */
    public SettingNeeded(Text cause, Text setting) {
        super(cause);
        this.setting = setting;
    }

    public SettingNeeded(Text cause, String setting) {
        this(cause, Text.verbatim(setting));
    }

    public Text remedy() {
        return setting;
    }
}
