package dev.inlay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.inlay.build.RuleCatalog;
import dev.inlay.message.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may import only those on earlier lines. */
    private static final List<List<String>> LAYERS = Stream.of(
                    "message concurrent",
                    "source.xml source.lfs",
                    "source.markdown",
                    "source output",
                    "git cache",
                    "config",
                    "validate",
                    "resolve.lookup",
                    "resolve.filter",
                    "resolve.key",
                    "resolve.content",
                    "resolve.map",
                    "resolve.page",
                    "resolve",
                    "uses",
                    "publish.tree",
                    "publish.settings",
                    "publish.xslt",
                    "publish.media",
                    "publish.prepare",
                    "publish.structure publish.search",
                    "publish.html publish.pdf.font",
                    "publish.pdf.fop",
                    "publish.pdf",
                    "publish search rules.text",
                    "rules.records",
                    "rules.compare",
                    "rules.judge",
                    "rules",
                    "rules.format rules.rewrite.edit",
                    "rules.rewrite.fork",
                    "rules.rewrite",
                    "query",
                    "report",
                    "build",
                    "init",
                    "live",
                    "serve",
                    "editor.text",
                    "editor.state",
                    "editor.answer",
                    "editor.complete editor.action",
                    "editor")
            .map(line -> List.of(line.split(" ", -1)))
            .toList();

    /** The data types that a package's sub-packages may use, though it comes after them. */
    private static final Map<String, String> PARENT_TYPES = Map.of(
            "source", "(?!Documents$).*",
            "resolve", "Entry|Page|RelatedLink|Target",
            "publish", "Addresses",
            "rules", "Call|Change|Finding|ForkRule|Snapshot");

    /** About as many files as a reader takes in at a glance. */
    private static final int MOST_FILES = 27;

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
            .importPackages("dev.inlay");

    @Test
    void dataFlowsOneWay() {
        List<String> backwards = ENGINE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.inlay."))
                .filter(use ->
                        !mayUse(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
                .map(Dependency::getDescription)
                .toList();

        assertThat(backwards).isEmpty();
    }

    private static boolean mayUse(JavaClass user, JavaClass used) {
        String from = packageOf(user);
        String to = packageOf(used);
        String topLevel = used.getName().replaceAll(".*\\.|\\$.*", "");
        boolean isParentType = from.startsWith(to + ".") && topLevel.matches(PARENT_TYPES.getOrDefault(to, ""));
        return from.equals(to) || layer(to) < layer(from) || isParentType;
    }

    private static String packageOf(JavaClass type) {
        return type.getPackageName().substring("dev.inlay.".length());
    }

    private static int layer(String name) {
        return IntStream.range(0, LAYERS.size())
                .filter(index -> LAYERS.get(index).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Give the package " + name + " its line in LAYERS."));
    }

    @Test
    void noPackageOutgrowsItsJob() {
        Map<String, Long> sizes = files().collect(groupingBy(JavaClass::getPackageName, counting()));

        assertThat(sizes).allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MOST_FILES));
    }

    /** Released programs call both {@code Outcome}s and both {@code Format}s. */
    @Test
    void eachNameIsUsedOnce() {
        assertThat(files().map(JavaClass::getSimpleName).filter(name -> !name.matches("Outcome|Format")))
                .doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> files() {
        return ENGINE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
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
