package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.Registries;
import org.sojourn.config.Configuration;
import org.sojourn.config.InvalidInputException;
import org.sojourn.evaluation.Plan;
import org.sojourn.registry.Case;

/** A folder of data files to read with a configuration. */
record Folder(Path path) {
    Folder with(String name, String text) {
        return with(name, text.getBytes(java.nio.charset.StandardCharsets.UTF_8));
    }

    Folder with(String name, byte[] bytes) {
        try {
            Files.write(path.resolve(name), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Configuration configuration(String text) {
        return plan(text).configuration();
    }

    Plan plan(String text) {
        return Plan.read(with("report.yaml", text).path.resolve("report.yaml"));
    }

    Dataset read(String configuration) {
        return Registries.read(plan(configuration));
    }

    Reading inspect(String configuration) {
        Plan plan = plan(configuration);
        return DataReader.inspect(plan.configuration(), plan.ownFiles());
    }

    List<Case> cases(String configuration) {
        List<Case> cases = new ArrayList<>();
        read(configuration).registry().cases().forEach(cases::add);
        return cases;
    }

    List<String> problems(String configuration) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, () -> read(configuration));
        assertThat(refusal).isNotNull();
        return refusal.problems();
    }

    String onlyProblem(String configuration) {
        List<String> problems = problems(configuration);
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }
}
