package org.sojourn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.sojourn");

    private static final String BASE = "stats registry programme";
    private static final String MODELS =
            BASE + " incidence survival mortality policy prognosis prevention naturalhistory";

    static Stream<String> arrows() {
        return Stream.of(
                "parallel:",
                "stats:",
                "registry:",
                "programme: registry",
                "incidence: " + BASE,
                "survival: " + BASE,
                "mortality: incidence survival " + BASE,
                "policy: incidence survival mortality " + BASE,
                "prognosis: survival " + BASE,
                "prevention: " + BASE,
                "naturalhistory: survival " + BASE,
                "config: document " + MODELS,
                "input: parallel config " + MODELS,
                "evaluation: parallel config input " + MODELS,
                "document: stats",
                "disclosure: registry programme",
                "report: disclosure config input evaluation document " + MODELS,
                "render: parallel document",
                "starter: config input registry",
                "simulate: registry programme");
    }

    @ParameterizedTest
    @MethodSource("arrows")
    void packagesDependOnlyOnThoseAbove(String arrow) {
        String[] allowed = Stream.of(arrow.split("[: ]+"))
                .map(name -> "org.sojourn." + name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(allowed)
                        .or(JavaClass.Predicates.resideOutsideOfPackage("org.sojourn..")))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.sojourn.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void modelsKnowNothingOfFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.of(MODELS.split(" "))
                        .map(name -> "org.sojourn." + name)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "com.fasterxml..", "java.awt..")
                .check(PRODUCT);
    }

    /** Released programs depend on these, so the list may only grow. */
    @Test
    void thePublicApiIsWhatWasPromised() {
        Stream<String> members = PRODUCT.stream()
                .filter(type -> type.getPackageName().equals("org.sojourn")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC)
                        && !Set.of("equals", "hashCode", "toString").contains(method.getName()))
                .map(method -> (method.getRawReturnType().getName() + " " + method.getFullName())
                        .replaceAll("\\b[a-z]+\\.", ""));
        assertThat(members)
                .containsExactlyInAnyOrder(
                        "Sojourn Sojourn.load(Path)",
                        "String Sojourn.version()",
                        "CheckResult Sojourn.check()",
                        "Evaluation Sojourn.evaluate()",
                        "Evaluation Sojourn.evaluate(Consumer)",
                        "List Evaluation.keyFindings()",
                        "List Evaluation.notices()",
                        "List Evaluation.advice()",
                        "List Evaluation.failures()",
                        "List Evaluation.write(Path)",
                        "Path Evaluation.writeIndex(Path, Map)",
                        "List CheckResult.lines()",
                        "List CheckResult.problems()",
                        "List BadInputException.problems()");
    }
}
