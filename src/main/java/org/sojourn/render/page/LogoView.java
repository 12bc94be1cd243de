package org.sojourn.render.page;

import org.sojourn.document.Presentation;

/** A logo, sized in CSS pixels to fit the place kept for it. */
public record LogoView(Presentation.Logo picture, int width, int height) {
    private static final double WIDEST = 200;
    private static final double TALLEST = 56;

    static LogoView of(Presentation.Logo logo) {
        double scale = Math.min(WIDEST / logo.width(), TALLEST / logo.height());
        return new LogoView(logo, (int) Math.ceil(scale * logo.width()), (int) Math.ceil(scale * logo.height()));
    }

    public String uri() {
        return "data:" + picture.mediaType() + ";base64,"
                + java.util.Base64.getEncoder().encodeToString(picture.bytes());
    }
}
