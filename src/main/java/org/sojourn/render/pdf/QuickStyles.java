package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xhtmlrenderer.context.StandardAttributeResolver;
import org.xhtmlrenderer.context.StyleReference;
import org.xhtmlrenderer.context.StylesheetFactoryImpl;
import org.xhtmlrenderer.css.extend.lib.DOMTreeResolver;
import org.xhtmlrenderer.css.newmatch.CascadedStyle;
import org.xhtmlrenderer.css.newmatch.Matcher;
import org.xhtmlrenderer.css.newmatch.PageInfo;
import org.xhtmlrenderer.css.parser.CSSParser;
import org.xhtmlrenderer.css.sheet.FontFaceRule;
import org.xhtmlrenderer.css.sheet.Ruleset;
import org.xhtmlrenderer.css.sheet.Stylesheet;
import org.xhtmlrenderer.css.sheet.StylesheetInfo.Origin;
import org.xhtmlrenderer.extend.NamespaceHandler;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.extend.UserInterface;
import org.xhtmlrenderer.layout.SharedContext;
import org.xhtmlrenderer.util.XRLog;

/**
 * The library's own matching of styles, with quicker answers to the two questions that it asks for every pair of an
 * element and a selector: the element's name and its class. The library makes an object for each answer.
 */
final class QuickStyles extends StyleReference {
    private final UserAgentCallback resources;
    private final StylesheetFactoryImpl sheets;
    private @Nullable Matcher matcher;

    QuickStyles(UserAgentCallback resources) {
        super(resources);
        this.resources = resources;
        sheets = new Sheets(resources);
    }

    /** Passes over {@code @import}, since a PDF's resources open no style sheet but the default. */
    @Override
    public void setDocumentContext(SharedContext context, NamespaceHandler markup, Document page, UserInterface user) {
        List<Stylesheet> applying = Stream.concat(
                        markup.getDefaultStylesheet().stream(), markup.getStylesheets(page).stream())
                .filter(sheet -> sheet.appliesToMedia(context.getMedia()))
                .map(sheets::getStylesheet)
                .filter(Objects::nonNull)
                .toList();
        matcher = new Matcher(new Names(), new Classes(markup, resources, user), sheets, applying, context.getMedia());
    }

    @Override
    public CascadedStyle getCascadedStyle(@Nullable Element element, boolean restyle) {
        return element == null
                ? CascadedStyle.emptyCascadedStyle
                : requireNonNull(matcher).getCascadedStyle(element, restyle);
    }

    @Override
    public @Nullable CascadedStyle getPseudoElementStyle(Node node, String pseudoElement) {
        return requireNonNull(matcher)
                .getPECascadedStyle(
                        node instanceof Element element ? element : (Element) node.getParentNode(), pseudoElement);
    }

    @Override
    public PageInfo getPageStyle(@Nullable String pageName, String pseudoPage) {
        return requireNonNull(matcher).getPageCascadedStyle(pageName, pseudoPage);
    }

    @Override
    public List<FontFaceRule> getFontFaceRules() {
        return requireNonNull(matcher).getFontFaceRules();
    }

    /** Reads CMYK colours, as the library's own does for a PDF, and each distinct {@code style} attribute once. */
    private static final class Sheets extends StylesheetFactoryImpl {
        private final CSSParser parser = new CSSParser((sheet, fault) -> XRLog.cssParse(Level.WARNING, fault));
        private final Map<String, Ruleset> attributes = new HashMap<>();

        Sheets(UserAgentCallback resources) {
            super(resources);
            parser.setSupportCMYKColors(true);
        }

        @Override
        public Stylesheet parse(Reader css, String name, Origin origin) {
            try {
                return parser.parseStylesheet(name, origin, css);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public Ruleset parseStyleDeclaration(Origin origin, String style) {
            return attributes.computeIfAbsent(style, absent -> parser.parseDeclaration(origin, style));
        }
    }

    /** Pages are parsed without namespaces, so an element has one name. */
    private static final class Names extends DOMTreeResolver {
        private @Nullable Node last;
        private String lastName = "";

        @Override
        public boolean matchesElement(Node element, @Nullable String namespace, String name) {
            if (element != last) {
                last = element;
                lastName = element.getNodeName();
            }
            return namespace == null && name.equals(lastName);
        }
    }

    private static final class Classes extends StandardAttributeResolver {
        private @Nullable Node last;
        private @Nullable String lastClass;

        Classes(NamespaceHandler markup, UserAgentCallback resources, UserInterface user) {
            super(markup, resources, user);
        }

        @Override
        public @Nullable String getClass(Node element) {
            if (element != last) {
                last = element;
                lastClass = super.getClass(element);
            }
            return lastClass;
        }
    }
}
