package org.sojourn.cli;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sojourn.simulate.FileSet;
import org.sojourn.simulate.France;
import org.sojourn.simulate.RegistryFiles;
import org.sojourn.simulate.SyntheticRegistry;
import org.sojourn.simulate.tumours.TumourCountry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Writes a synthetic registry with known true values.")
final class SimulateCommand implements Callable<Integer> {
    @Mixin
    private final Destination destination = new Destination();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "The study to imitate: finland (the default) or france. Or tumours, to grow a registry from them.")
    private String model = "finland";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Another seed draws other women (default: ${DEFAULT-VALUE}).")
    private long seed = SyntheticRegistry.DEFAULT_SEED;

    @Option(
            names = "--areas",
            paramLabel = "N",
            description = "How many areas share the population (default: 267, or 20 for tumours).")
    private @Nullable Integer areasGiven;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "Multiplies the population, and so the cases (default: 1).")
    private double scale = 1;

    @Mixin
    private final TumourOptions tumours = new TumourOptions();

    @Override
    public Integer call() throws IOException {
        destination.write(files());
        return ExitCode.WRITTEN;
    }

    private FileSet files() {
        boolean grown = model.equals("tumours");
        int usualAreas = grown ? TumourCountry.USUAL_AREAS : SyntheticRegistry.FINNISH_AREAS;
        int areas = areasGiven == null ? usualAreas : areasGiven;
        if (!grown && !model.equals("finland") && !model.equals("france")) {
            throw destination.refusal(say("cli.simulate.model", model));
        }
        if (areas < 1 || areas > SyntheticRegistry.MOST_AREAS) {
            throw destination.refusal(say("cli.simulate.areas", SyntheticRegistry.MOST_AREAS, areas));
        }
        if (!(scale >= SyntheticRegistry.SMALLEST_SCALE && scale <= SyntheticRegistry.LARGEST_SCALE)) {
            throw destination.refusal(say(
                    "cli.simulate.scale",
                    String.valueOf(SyntheticRegistry.SMALLEST_SCALE),
                    (int) SyntheticRegistry.LARGEST_SCALE,
                    String.valueOf(scale)));
        }
        if (grown) {
            return tumours.files(new TumourCountry(areas, scale), seed, destination);
        }
        if (tumours.anyGiven()) {
            throw destination.refusal(say("cli.simulate.onlyTumours"));
        }
        if (model.equals("france") && areas != SyntheticRegistry.FINNISH_AREAS) {
            throw destination.refusal(say("cli.simulate.areasInFrance"));
        }
        return model.equals("france") ? new France(scale, seed).files() : RegistryFiles.finland(areas, scale, seed);
    }
}
