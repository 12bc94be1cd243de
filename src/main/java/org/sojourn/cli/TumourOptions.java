package org.sojourn.cli;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.simulate.FileSet;
import org.sojourn.simulate.tumours.TrueLifetime;
import org.sojourn.simulate.tumours.TumourCountry;
import org.sojourn.simulate.tumours.TumourFiles;
import org.sojourn.simulate.tumours.TumourRegistry;
import org.sojourn.simulate.tumours.TumourWorld;
import picocli.CommandLine.Option;

/** The options of {@code simulate} that go only with the registry grown from tumours. */
final class TumourOptions {
    private static final Pattern POLICY = Pattern.compile("(\\d{1,3})(?:-(\\d{1,3}))?/([1-9]\\d?)");

    @Option(
            names = "--benefit",
            paramLabel = "NAME",
            description = "For tumours, what screening does: none, stage-shift (the default) or more.")
    private @Nullable String benefit;

    @Option(
            names = "--with",
            paramLabel = "NAME",
            split = ",",
            description = "For tumours, any of: treatment, indolent, paces, selection.")
    private List<String> complications = new ArrayList<>();

    @Option(
            names = "--policies",
            paramLabel = "AGES/YEARS",
            split = ",",
            description = "For tumours, those whose true lifetime outcomes are written, such as 45-74/2.")
    private List<String> policies = new ArrayList<>();

    boolean anyGiven() {
        return benefit != null || !complications.isEmpty() || !policies.isEmpty();
    }

    FileSet files(TumourCountry country, long seed, Destination destination) {
        TumourWorld world = new TumourWorld(
                benefit == null
                        ? TumourWorld.Benefit.STAGE_SHIFT
                        : choice("--benefit", benefit, TumourWorld.Benefit.values(), destination),
                complications.stream()
                        .map(name -> choice("--with", name, TumourWorld.Complication.values(), destination))
                        .collect(Collectors.toSet()));
        List<Programme> asked =
                policies.stream().map(text -> policy(text, destination)).toList();
        return TumourFiles.of(
                new TumourRegistry(world, country), seed, asked.isEmpty() ? TumourFiles.USUAL_POLICIES : asked);
    }

    private static <E extends Enum<E>> E choice(String option, String given, E[] choices, Destination destination) {
        List<String> names = Arrays.stream(choices).map(TumourFiles::spelling).toList();
        if (!names.contains(given)) {
            throw destination.refusal(say("cli.simulate.choice", option, String.join(", ", names), given));
        }
        return choices[names.indexOf(given)];
    }

    private static Programme policy(String text, Destination destination) {
        Matcher parts = POLICY.matcher(text);
        if (parts.matches()) {
            int from = Integer.parseInt(parts.group(1));
            int to = parts.group(2) == null ? from : Integer.parseInt(parts.group(2));
            if (from <= to) {
                Programme policy = new Programme(new Range(from, to), Integer.parseInt(parts.group(3)));
                if (TrueLifetime.covers(policy)) {
                    return policy;
                }
            }
        }
        throw destination.refusal(say("cli.simulate.policy", text));
    }
}
