package org.sojourn;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sojourn.analysis.Inputs;
import org.sojourn.config.InvalidInputException;
import org.sojourn.document.Document;
import org.sojourn.document.Presentation;
import org.sojourn.evaluation.Plan;
import org.sojourn.evaluation.Report;
import org.sojourn.evaluation.Runner;
import org.sojourn.input.DataReader;
import org.sojourn.input.Dataset;
import org.sojourn.input.Overview;
import org.sojourn.input.Reading;
import org.sojourn.render.Renderer;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/**
 * A configuration, ready to evaluate.
 *
 * <pre>{@code
 * Sojourn.load(Path.of("report.yaml")).evaluate().write(Path.of("output"));
 * }</pre>
 */
public final class Sojourn {
    private static final int MOST_GLYPHS_NAMED = 10;
    private static final int MOST_KEYS_NAMED = 3;

    private final Plan plan;

    private Sojourn(Plan plan) {
        this.plan = plan;
    }

    /**
     * Reads and checks a YAML or JSON configuration.
     *
     * @throws BadInputException if it cannot be read, or is wrong
     */
    public static Sojourn load(Path configuration) {
        return checked(() -> new Sojourn(Plan.read(configuration)));
    }

    /** The version of this release. */
    public static String version() {
        try (InputStream text = requireNonNull(Sojourn.class.getResourceAsStream("version.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Reads and checks the data as {@link #evaluate()} does, but fits nothing. Wrong data throw nothing. */
    public CheckResult check() {
        Reading reading = checked(() -> DataReader.inspect(plan.configuration(), plan.ownFiles()));
        return new CheckResult(Overview.of(plan.configuration(), reading, plan.labels()), reading.problems());
    }

    /**
     * Reads the data, fits the models and projects the scenarios. A model that cannot be fitted throws nothing; see
     * {@link Evaluation#failures()}.
     *
     * @throws BadInputException if the data cannot be read, or are wrong
     */
    public Evaluation evaluate() {
        return evaluate(step -> {});
    }

    /** Like {@link #evaluate()}, and describes each long step to {@code steps} as it begins, on the caller's thread. */
    public Evaluation evaluate(Consumer<String> steps) {
        Consumer<Text> announce = step -> steps.accept(step.toString());
        announce.accept(say("evaluation.step.reading"));
        // Reading and composing each leave a processor idle, for about as long as these rehearsals take.
        Presentation presentation = plan.configuration().report().presentation();
        Renderer.rehearse(
                presentation, format -> format == Presentation.Format.PDF || format == Presentation.Format.BRIEF);
        Dataset dataset = checked(() -> DataReader.read(plan.configuration(), plan.ownFiles()));
        Inputs results = Runner.run(plan, dataset, announce);
        announce.accept(say("evaluation.step.composing"));
        Renderer.rehearse(presentation, format -> true);
        Report report = new Report(plan, results, version());
        Report.Written written = report.write(List.of());
        List<Text> wanting = wanting(written.document());
        if (!wanting.isEmpty()) {
            written = report.write(wanting);
        }
        return new Evaluation(
                written.document(),
                Runner.failures(plan, results).stream().map(Text::toString).toList(),
                written.advice().stream().map(Text::toString).toList(),
                plan.configuration().report().previous());
    }

    /** Notices of the characters and translations that a document turns out to lack. */
    private static List<Text> wanting(Document document) {
        List<Text> notices = new ArrayList<>();
        Set<Integer> missing = Renderer.missingGlyphs(document);
        if (!missing.isEmpty()) {
            notices.add(glyphNotice(missing));
        }
        List<String> keys = document.wording().language().lacking();
        if (!keys.isEmpty()) {
            String examples = String.join(", ", keys.subList(0, Math.min(keys.size(), MOST_KEYS_NAMED)));
            notices.add(say("evaluation.untranslated", Numeral.of(keys.size()), examples));
        }
        return notices;
    }

    private static Text glyphNotice(Set<Integer> missing) {
        String named = missing.stream()
                .sorted()
                .limit(MOST_GLYPHS_NAMED)
                .map(glyph -> String.format(Locale.ROOT, "U+%04X", glyph))
                .collect(Collectors.joining(", "));
        return say("evaluation.missingGlyphs", named, missing.size() > MOST_GLYPHS_NAMED);
    }

    private static <T> T checked(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException invalid) {
            throw new BadInputException(invalid.problems(), invalid);
        }
    }
}
