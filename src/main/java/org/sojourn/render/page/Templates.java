package org.sojourn.render.page;

import java.util.Locale;
import java.util.Map;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.draw.Typeface;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** The Thymeleaf templates and style sheets, from {@code templates/} in the jar. */
public final class Templates {
    private final TemplateEngine engine = new TemplateEngine();
    private final String commonStyle;
    private final Map<String, Object> colours;

    public Templates(Theme theme) {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(Templates.class.getClassLoader());
        resolver.setPrefix("templates/");
        resolver.setCharacterEncoding("UTF-8");
        engine.setTemplateResolver(resolver);
        colours = Map.of(
                "accent",
                Theme.hex(theme.accent()),
                "pale",
                Theme.hex(theme.tint(0.07)),
                "light",
                Theme.hex(theme.tint(0.2)));
        commonStyle = engine.process("common.css", new Context(Locale.ROOT, colours));
    }

    /** Fills a page's template, which gets the common styles and those of {@code styleSheet} as {@code css}. */
    public String page(String template, String styleSheet, Map<String, Object> variables) {
        Context context = new Context(Locale.ROOT, variables);
        context.setVariables(colours);
        context.setVariable("css", commonStyle + engine.process(styleSheet, context));
        return Typeface.withoutControls(engine.process(template, context));
    }
}
