package org.sojourn.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every use of a message, as the compiler sees it, against the catalogues. */
class CataloguesTest {
    private static final Path SOURCE = Path.of("src", "main", "java");
    private static final Set<String> AS_WRITTEN = Set.of("String", "Path", "LocalDate", "Range", "char");
    private static final Set<String> WHOLE = Set.of("int", "long", "Integer", "Long");

    /** Words for programmers, and the meanings of keys, which the manual is made from. */
    private static final Pattern NOT_FOR_READERS = Pattern.compile(
            "Illegal\\w+Exception|UnsupportedOperation|AssertionError|^fault$|SeededRandom|requireNonNull|Key\\.(of|section)|byDefault|DataKind|Pattern\\.compile|\\.replaceFirst$|Set\\.of");

    private static final Pattern FOR_DOCUMENTS =
            Pattern.compile("(?i)(notice|caution|leaveOut|FitException|(notices|remarks)(\\.add|\\.accept))$");

    /** Tidy tables keep their values in every language. */
    private static final Set<String> TABLE_VALUES = Set.of("counts and some risks");

    private static final Pattern SENTENCE = Pattern.compile("(?s).*\\b[A-Za-z]+,? [a-z]+,? [a-z]+,? [a-z]+\\b.*");

    private static final Map<String, MessagePattern> PATTERNS = new TreeMap<>();
    private static final List<Use> USES = new ArrayList<>();
    private static final List<String> LOOSE_SENTENCES = new ArrayList<>();

    /** {@code constants} are those of an enum. */
    private record Argument(String type, boolean isText, List<String> constants) {}

    /** {@code noticed} where it is said within a call that makes a notice or leaves a row out. */
    private record Use(String file, String key, List<Argument> arguments, boolean noticed) {}

    @BeforeAll
    static void readTheSource() throws IOException {
        for (Path file : files(".messages")) {
            if (file.toString().endsWith(".fr.messages")) {
                continue;
            }
            Catalogue catalogue = new Catalogue(Files.readString(file), false);
            assertThat(catalogue.keys())
                    .allMatch(key -> key.startsWith(file.getParent().getFileName() + "."));
            catalogue.keys().forEach(key -> PATTERNS.put(key, Catalogue.pattern(key)));
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    manager,
                    null,
                    List.of("-proc:none"),
                    null,
                    manager.getJavaFileObjectsFromPaths(files(".java")));
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            units.forEach(unit -> new Finder(
                            task,
                            Path.of(unit.getSourceFile().getName())
                                    .getFileName()
                                    .toString())
                    .scan(unit, null));
        }
    }

    private static List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(SOURCE)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    @Test
    void everyKeyUsedIsListedAndEveryKeyListedIsUsed() {
        Set<String> used = USES.stream().map(Use::key).collect(Collectors.toSet());
        assertThat(used).isNotEmpty();
        assertThat(used.stream().filter(key -> !PATTERNS.containsKey(key)))
                .as("missing")
                .isEmpty();
        assertThat(PATTERNS.keySet().stream().filter(key -> !used.contains(key) && !Grammar.isRule(key)))
                .as("unused")
                .isEmpty();
    }

    @Test
    void everyMessageUsesItsParametersAndNoOthers() {
        assertThat(PATTERNS).allSatisfy((key, pattern) -> {
            Set<String> named =
                    pattern.places().stream().map(MessagePattern.Place::name).collect(Collectors.toSet());
            assertThat(pattern.parameters()).as(key).allMatch(named::contains);
            assertThat(named)
                    .as(key)
                    .allMatch(name -> pattern.parameters().contains(name) || Wording.TERMS.contains(name));
        });
    }

    @Test
    void argumentsFitTheirPlaces() {
        List<String> faults = new ArrayList<>();
        for (Use use : USES) {
            MessagePattern pattern = PATTERNS.get(use.key());
            if (pattern == null
                    || pattern.parameters().size() != use.arguments().size()) {
                faults.add(use.file() + " " + use.key() + ": the number of arguments");
                continue;
            }
            pattern.places().stream().forEach(place -> {
                int index = pattern.parameters().indexOf(place.name());
                if (index >= 0 && !fits(use.arguments().get(index), place)) {
                    faults.add(use.file() + " " + use.key() + ": " + place.name() + " is a "
                            + use.arguments().get(index).type());
                }
            });
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void noNoticeIsMarkedAsForTheConsole() {
        assertThat(USES.stream().filter(Use::noticed).map(Use::key))
                .hasSizeGreaterThan(100)
                .allMatch(key -> Catalogue.of(Catalogue.nameIn(key)).isForDocuments(key));
    }

    @Test
    void noSentenceIsLeftInTheCode() {
        assertThat(LOOSE_SENTENCES).isEmpty();
    }

    private static boolean fits(Argument argument, MessagePattern.Place place) {
        String type = argument.type();
        Set<String> choices = new HashSet<>(place.branches().keySet());
        boolean hasOther = choices.remove("other");
        if (place.branches().isEmpty()) {
            return argument.isText() || AS_WRITTEN.contains(type) || WHOLE.contains(type);
        }
        if (place.plural()) {
            return hasOther && (type.equals("Numeral") || type.equals("People") || WHOLE.contains(type));
        }
        List<String> possible = type.equalsIgnoreCase("boolean") ? List.of("true", "false") : argument.constants();
        if (!possible.isEmpty()) {
            return possible.containsAll(choices) && (hasOther || choices.containsAll(possible));
        }
        return hasOther
                && (argument.isText()
                        ? choices.equals(Set.of("empty"))
                        : type.equals("String") || WHOLE.contains(type));
    }

    private static final class Finder extends TreePathScanner<Void, Void> {
        private final JavacTask task;
        private final String file;

        Finder(JavacTask task, String file) {
            this.task = task;
            this.file = file;
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            if (call.getMethodSelect().toString().matches("(Message\\.)?say")) {
                List<? extends ExpressionTree> arguments = call.getArguments();
                USES.add(new Use(
                        file,
                        arguments.get(0).toString().replace("\"", ""),
                        arguments.stream().skip(1).map(this::argument).toList(),
                        isWithin(getCurrentPath(), FOR_DOCUMENTS)));
            }
            return super.visitMethodInvocation(call, unused);
        }

        private Argument argument(ExpressionTree expression) {
            if (expression instanceof ConditionalExpressionTree either) {
                return argument(either.getFalseExpression());
            }
            TypeMirror type = task.getTypes()
                    .erasure(Trees.instance(task).getTypeMirror(new TreePath(getCurrentPath(), expression)));
            List<String> constants = type instanceof DeclaredType declared
                    ? declared.asElement().getEnclosedElements().stream()
                            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                            .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                            .toList()
                    : List.of();
            TypeMirror text =
                    task.getElements().getTypeElement(Text.class.getName()).asType();
            return new Argument(
                    type.toString().replaceFirst(".*[. ]", ""), task.getTypes().isAssignable(type, text), constants);
        }

        @Override
        public Void visitLiteral(LiteralTree literal, Void unused) {
            if (literal.getValue() instanceof String text
                    && SENTENCE.matcher(text).matches()
                    && !isWithin(getCurrentPath(), NOT_FOR_READERS)
                    && !file.endsWith("Keys.java")
                    && !TABLE_VALUES.contains(text)) {
                LOOSE_SENTENCES.add(file + ": " + text);
            }
            return null;
        }

        private static boolean isWithin(TreePath path, Pattern calls) {
            for (var tree : path) {
                Object called = tree instanceof NewClassTree made
                        ? made.getIdentifier()
                        : tree instanceof MethodInvocationTree call ? call.getMethodSelect() : "";
                if (tree instanceof AnnotationTree
                        || calls.matcher(called.toString()).find()) {
                    return true;
                }
            }
            return false;
        }
    }
}
