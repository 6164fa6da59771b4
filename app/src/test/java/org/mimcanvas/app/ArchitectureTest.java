package org.mimcanvas.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(location -> !location.matches(Pattern.compile(".*(test-classes/|-tests\\.jar|-test/).*")))
            .importPackages("org.mimcanvas");

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        forbid(
                List.of("org.mimcanvas.model.."),
                "org.mimcanvas.translator..",
                "org.mimcanvas.api..",
                "org.mimcanvas.app..");
        forbid(List.of("org.mimcanvas.translator.."), "org.mimcanvas.api..", "org.mimcanvas.app..");
    }

    @Test
    void theCalculusKnowsNothingOfDiagrams() {
        forbid(List.of("..model.calculus.."), "..model.diagram..", "..model.file..", "..model.network..");
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        forbid(
                List.of(
                        "org.mimcanvas.model..",
                        "org.mimcanvas.translator..",
                        "org.mimcanvas.api..",
                        "..app.drawing..",
                        "..app.plot..",
                        "..app.exchange..",
                        "..app.convert..",
                        "..app.cli..",
                        "..app.packaging.."),
                "javafx..");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.mimcanvas.(**)").should().beFreeOfCycles().check(PROGRAM);
    }

    @Test
    void aClassNameIsUsedOnce() {
        assertThat(PROGRAM.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theApiShowsNoInternalType() {
        Stream<JavaClass> shown = PROGRAM.stream()
                .filter(type -> type.getPackageName().equals("org.mimcanvas.api"))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        assertThat(shown.map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.matches("org\\.mimcanvas\\.(?!api\\.).*"));
    }

    @Test
    void theArchitecturePageNamesEveryPackage() throws IOException {
        Set<String> named = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|")
                .matcher(Files.readString(Path.of("../docs/architecture.md")))
                .results()
                .map(match -> "org.mimcanvas." + match.group(1))
                .collect(Collectors.toSet());
        assertThat(named)
                .containsExactlyInAnyOrderElementsOf(
                        PROGRAM.stream().map(JavaClass::getPackageName).collect(Collectors.toSet()));
    }

    private static void forbid(List<String> users, String... used) {
        noClasses()
                .that()
                .resideInAnyPackage(users.toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(PROGRAM);
    }
}
