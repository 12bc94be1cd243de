package org.sojourn.render;

import org.sojourn.text.Text;

/** A replacement template cannot be used. The message names the file, and the line where there is one. */
public final class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TemplateException(Text message) {
        super(message.toString());
    }

    public TemplateException(Text message, Throwable cause) {
        super(message.toString(), cause);
    }
}
