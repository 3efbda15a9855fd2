package org.marcferry;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code to the table of packages in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.marcferry");

    private static String layer(String packageName) {
        return packageName.equals("org.marcferry") ? "(root)" : packageName.split("\\.")[2];
    }

    @Test
    void eachPackageUsesOnlyThoseInRowsAboveIt() throws IOException {
        Map<String, Integer> rows = new HashMap<>();
        List<String> lines = Files.readAllLines(Path.of("docs/architecture.md"));
        for (int i = 0; i < lines.size(); i++) {
            Matcher name = Pattern.compile("`([a-z0-9()]+)`")
                    .matcher(lines.get(i).startsWith("| `") ? lines.get(i).split("\\|")[1] : "");
            while (name.find()) {
                rows.put(name.group(1), i);
            }
        }
        assertThat(CLASSES.stream().map(type -> layer(type.getPackageName())).distinct())
                .containsExactlyInAnyOrderElementsOf(rows.keySet());
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass()
                                .getBaseComponentType()
                                .getPackageName()
                                .startsWith("org.marcferry"))
                        .map(use -> List.of(
                                layer(use.getOriginClass().getPackageName()),
                                layer(use.getTargetClass()
                                        .getBaseComponentType()
                                        .getPackageName())))
                        .filter(use -> !use.get(0).equals(use.get(1)) && rows.get(use.get(0)) <= rows.get(use.get(1)))
                        .distinct())
                .isEmpty();
    }

    @Test
    void containersKnowNoDialect() {
        noClasses()
                .that()
                .resideInAPackage("org.marcferry.format..")
                .should()
                .dependOnClassesThat()
                .haveSimpleNameContaining("Dialect")
                .check(CLASSES);
    }

    @Test
    void theCommandLineUsesOnlyThePublicApi() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().endsWith(".cli"))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(use -> use.getTargetClass().getBaseComponentType().getPackageName())
                        .filter(name -> name.startsWith("org.marcferry"))
                        .map(ArchitectureTest::layer))
                .containsOnly("cli", "(root)", "record", "finding", "option");
    }
}
