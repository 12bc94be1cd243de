package org.sojourn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
                "input: config " + MODELS,
                "evaluation: config input " + MODELS,
                "document: stats",
                "disclosure: registry programme",
                "report: disclosure config input evaluation document " + MODELS,
                "render: document",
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
}
