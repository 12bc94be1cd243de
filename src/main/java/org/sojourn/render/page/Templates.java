package org.sojourn.render.page;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.TemplateException;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.draw.Typeface;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.cache.AlwaysValidCacheEntryValidity;
import org.thymeleaf.cache.ICacheEntryValidity;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.IContext;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;

/** Fills the Thymeleaf templates and style sheets; docs/templates.md lists them. */
public final class Templates {
    private final TemplateEngine engine = new TemplateEngine();
    private final TemplateFiles files;
    private final Map<String, Object> colours;
    private final String commonStyle;
    private final Wording wording;

    /** Files in {@code replacements} take the place of ours. */
    public Templates(Theme theme, @Nullable Path replacements) {
        wording = theme.wording();
        files = new TemplateFiles(replacements);
        engine.setTemplateResolver(new Resolver(files));
        engine.setEngineContextFactory(Templates::strictContext);
        colours = Map.of(
                "accent",
                Theme.hex(theme.accent()),
                "pale",
                Theme.hex(theme.pale()),
                "light",
                Theme.hex(theme.light()));
        commonStyle = fill("common.css", new Context(Locale.ROOT, colours));
    }

    /** Fills a page's template, which gets the common styles and those of the style sheets as {@code css}. */
    public String page(String template, List<String> styleSheets, Map<String, Object> variables) {
        Context context = new Context(Locale.ROOT, variables);
        context.setVariables(colours);
        context.setVariable("words", new TemplateWords(wording));
        StringBuilder css = new StringBuilder(commonStyle);
        styleSheets.forEach(sheet -> css.append(fill(sheet, context)));
        context.setVariable("css", css.toString());
        return Typeface.withoutControls(fill(template, context));
    }

    /** What to throw when a page cannot be made: the replacements are to blame, if there are any. */
    public RuntimeException blame(Exception failure) {
        if (failure instanceof TemplateException known) {
            return known;
        }
        if (files.replaced().isEmpty()) {
            return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        Text place = Text.verbatim(
                files.replaced().values().stream().map(Path::toString).collect(Collectors.joining(", ")));
        String reason = "";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            reason = cause.getMessage() == null ? reason : cause.getMessage();
            if (cause instanceof TemplateProcessingException located
                    && located.hasLineAndCol()
                    && located.hasTemplateName()
                    && files.replaced().containsKey(located.getTemplateName())) {
                place = say(
                        "render.template.line",
                        requireNonNull(files.replaced().get(located.getTemplateName())),
                        located.getLine());
            }
        }
        return new TemplateException(
                say("render.template.unusable", place, reason.replaceFirst("(?s) \\(template: .*", "")), failure);
    }

    private String fill(String template, Context context) {
        try {
            return engine.process(template, context);
        } catch (RuntimeException e) {
            throw blame(e);
        }
    }

    /** Thymeleaf would print a misspelt variable as nothing. */
    private static IEngineContext strictContext(
            IEngineConfiguration configuration,
            TemplateData template,
            @Nullable Map<String, Object> attributes,
            IContext given) {
        Map<String, Object> variables = new HashMap<>();
        given.getVariableNames().forEach(name -> variables.put(name, given.getVariable(name)));
        return new EngineContext(configuration, template, attributes, Locale.ROOT, variables) {
            @Override
            public Object getVariable(String name) {
                if (!containsVariable(name)) {
                    throw new TemplateProcessingException(
                            say("render.template.noVariable", name).toString());
                }
                return super.getVariable(name);
            }
        };
    }

    /** Knows the templates by name, and so can be led to no other file. */
    private static final class Resolver extends AbstractTemplateResolver {
        private final TemplateFiles files;

        Resolver(TemplateFiles files) {
            this.files = files;
        }

        @Override
        protected ITemplateResource computeTemplateResource(
                IEngineConfiguration configuration, String owner, String name, Map<String, Object> attributes) {
            String text = files.text(name);
            if (text == null) {
                throw new TemplateProcessingException(
                        say("render.template.noTemplate", name).toString());
            }
            return new NamedText(name, text);
        }

        @Override
        protected TemplateMode computeTemplateMode(
                IEngineConfiguration configuration, String owner, String name, Map<String, Object> attributes) {
            return name.endsWith(".css") ? TemplateMode.CSS : TemplateMode.HTML;
        }

        @Override
        protected ICacheEntryValidity computeValidity(
                IEngineConfiguration configuration, String owner, String name, Map<String, Object> attributes) {
            return AlwaysValidCacheEntryValidity.INSTANCE;
        }
    }

    /** Errors quote the description, which for Thymeleaf's own resource of text is the whole text. */
    private record NamedText(String name, String text) implements ITemplateResource {
        @Override
        public String getDescription() {
            return name;
        }

        @Override
        public String getBaseName() {
            return name;
        }

        @Override
        public boolean exists() {
            return true;
        }

        @Override
        public java.io.Reader reader() {
            return new java.io.StringReader(text);
        }

        @Override
        public ITemplateResource relative(String location) {
            throw new TemplateProcessingException(
                    say("render.template.noTemplate", location).toString());
        }
    }
}
