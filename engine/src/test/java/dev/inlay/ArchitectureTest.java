package dev.inlay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.inlay.build.RuleCatalog;
import dev.inlay.message.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may import only those on earlier lines. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("message", "concurrent"),
            List.of("source", "output"),
            List.of("git"),
            List.of("config"),
            List.of("resolve"),
            List.of("uses"),
            List.of("publish", "search", "init"),
            List.of("rules"),
            List.of("query"),
            List.of("report"),
            List.of("build"),
            List.of("serve"));

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
            .importPackages("dev.inlay");

    @Test
    void dataFlowsOneWay() {
        List<String> later =
                new ArrayList<>(LAYERS.stream().flatMap(List::stream).toList());
        assertThat(ENGINE.stream()
                        .map(type -> type.getPackageName().split("\\.", -1)[2])
                        .distinct())
                .isSubsetOf(later);
        for (List<String> layer : LAYERS) {
            for (String name : layer) {
                String[] barred = later.stream()
                        .filter(other -> !other.equals(name))
                        .map(other -> "dev.inlay." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("dev.inlay." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(barred)
                        .allowEmptyShould(true)
                        .check(ENGINE);
            }
            later.removeAll(layer);
        }
    }

    @Test
    void theEngineKnowsNeitherMavenNorTheTerminal() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "picocli..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(ENGINE);
    }

    @Test
    void nothingOpensAConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\.(Socket|HttpURLConnection|http\\..*)|java\\.nio\\.channels\\.SocketChannel|org\\.eclipse\\.jgit\\.transport\\..*")
                .check(ENGINE);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(ENGINE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(ENGINE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void everyRuleIsListedOnceForTheManualAndTheSettings() {
        List<Object> declared = ENGINE.stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(Rule.class))
                .<Object>flatMap(type ->
                        Stream.ofNullable(type.reflect().getEnumConstants()).flatMap(Arrays::stream))
                .toList();

        assertThat(RuleCatalog.all()).map(Object.class::cast).containsExactlyInAnyOrderElementsOf(declared);
        assertThat(RuleCatalog.all()).extracting(Rule::id).doesNotHaveDuplicates();
    }
}
