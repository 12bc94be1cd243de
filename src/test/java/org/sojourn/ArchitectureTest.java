package org.sojourn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.sojourn");

    private static final String GROUND = "text stats registry programme survival";

    static Stream<String> arrows() {
        return Stream.of(
                "parallel:",
                "text:",
                "registry:",
                "stats: text",
                "programme: registry",
                "survival: " + GROUND,
                "document: text stats",
                "disclosure: registry programme",
                "config: document " + GROUND,
                "input: parallel config " + GROUND,
                "report: disclosure config input document " + GROUND,
                "analysis: report disclosure config input document " + GROUND,
                "evaluation: analysis parallel report disclosure config input document " + GROUND,
                "starter: analysis config input " + GROUND,
                "render: parallel text document",
                "simulate: text registry programme");
    }

    private static DescribedPredicate<JavaClass> within(String packages) {
        return JavaClass.Predicates.resideInAnyPackage(Stream.of(packages.split("[: ]+"))
                        .map(name -> "org.sojourn." + name + "..")
                        .toArray(String[]::new))
                .or(JavaClass.Predicates.resideOutsideOfPackage("org.sojourn.."));
    }

    @ParameterizedTest
    @MethodSource("arrows")
    void packagesDependOnlyOnThoseAbove(String arrow) {
        classes()
                .that()
                .resideInAPackage("org.sojourn." + arrow.split(":")[0] + "..")
                .should()
                .onlyDependOnClassesThat(within(arrow))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.sojourn.(*)..", "org.sojourn.analysis.(*)..", "org.sojourn.input.(*).."})
    void packagesFormNoCycle(String packages) {
        slices().matching(packages).should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void modelsStandOnTheGroundAndOnOtherModels() {
        classes()
                .that()
                .resideInAPackage("..model")
                .should()
                .onlyDependOnClassesThat(within(GROUND + " analysis.*.model"))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage("..model", "..stats", "..registry", "..programme", "..survival")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "com.fasterxml..", "java.awt..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheListKnowsTheAnalyses() {
        noClasses()
                .that()
                .resideInAnyPackage("org.sojourn", "org.sojourn.analysis", "org.sojourn.evaluation", "org.sojourn.cli")
                .and()
                .doNotHaveSimpleName("Analyses")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.sojourn.analysis.*..")
                .check(PRODUCT);
    }

    @Test
    void noTwoFilesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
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
                        "List Evaluation.tables()",
                        "ResultTable Evaluation.table(String)",
                        "String ResultTable.name()",
                        "String ResultTable.title()",
                        "List ResultTable.columns()",
                        "List ResultTable.rows()",
                        "ResultTable ResultTable.where(String, String)",
                        "ResultTable ResultTable.where(String, double)",
                        "ResultTable$Row ResultTable.only()",
                        "String ResultTable$Row.text(String)",
                        "OptionalDouble ResultTable$Row.number(String)",
                        "Optional ResultTable$Row.estimate(String)",
                        "boolean ResultTable$Row.isHidden(String)",
                        "double ResultTable$Estimate.value()",
                        "OptionalDouble ResultTable$Estimate.lower()",
                        "OptionalDouble ResultTable$Estimate.upper()",
                        "List CheckResult.lines()",
                        "List CheckResult.problems()",
                        "List BadInputException.problems()");
    }
}
