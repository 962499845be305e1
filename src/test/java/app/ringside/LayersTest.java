package app.ringside;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.Analysis;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.work.Progress;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. They go by where a class lies and what it is, so new code falls under them. */
class LayersTest {
    private static final String ROOT = "app.ringside.";
    private static final int MOST_FILES_IN_A_FOLDER = 30;

    /** What each layer may use, besides itself. */
    private static final Map<String, Set<String>> BELOW = Map.of(
            "work", Set.of(),
            "data", Set.of("work"),
            "importing", Set.of("work", "data"),
            "engine", Set.of("work", "data"),
            "report", Set.of("work", "data", "engine"),
            "analysis", Set.of("work", "data", "importing", "engine", "report"),
            "project", Set.of("work", "data"),
            "cli", Set.of("work", "data", "importing", "engine", "report", "analysis", "project"),
            "ui", Set.of("work", "data", "importing", "engine", "report", "analysis", "project"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.ringside");

    /** Every use of one class of ours by another, but for those that a deprecated forwarder makes. */
    private static final List<Dependency> USES = CLASSES.stream()
            .filter(type -> !isForwarder(type))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
            .filter(use -> use.getOriginClass().getCodeUnits().stream()
                    .noneMatch(unit -> unit.isAnnotatedWith(Deprecated.class)
                            && use.getDescription().contains("<" + unit.getFullName() + ">")))
            .toList();

    private static boolean isForwarder(JavaClass type) {
        return type.isAnnotatedWith(Deprecated.class)
                || type.getEnclosingClass().map(LayersTest::isForwarder).orElse(false);
    }

    private static String layerOf(JavaClass type) {
        return (type.getPackageName() + ".").substring(ROOT.length()).replaceFirst("\\..*", "");
    }

    private static String folderOf(JavaClass type) {
        return type.getPackageName().substring(type.getPackageName().lastIndexOf('.') + 1);
    }

    private static Stream<JavaCodeUnitAccess<?>> callsFrom(String... layers) {
        return CLASSES.stream()
                .filter(type -> !isForwarder(type) && List.of(layers).contains(layerOf(type)))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(call -> call.getTargetOwner().getPackageName().startsWith(ROOT));
    }

    @Test
    void dataFlowsOneWay() {
        assertThat(USES)
                .filteredOn(use -> !layerOf(use.getOriginClass()).isEmpty())
                .filteredOn(use -> {
                    String from = layerOf(use.getOriginClass());
                    String to = layerOf(use.getTargetClass());
                    return !from.equals(to) && !BELOW.get(from).contains(to);
                })
                .isEmpty();
    }

    @Test
    void noPackageIsUsedByOneThatItUses() {
        MutableValueGraph<String, Dependency> packages =
                ValueGraphBuilder.directed().allowsSelfLoops(true).build();
        USES.forEach(use -> packages.putEdgeValue(
                use.getOriginClass().getPackageName(), use.getTargetClass().getPackageName(), use));
        assertThat(packages.edges())
                .filteredOn(edge -> !edge.source().equals(edge.target())
                        && Graphs.reachableNodes(packages.asGraph(), edge.target())
                                .contains(edge.source()))
                .map(edge -> packages.edgeValue(edge).orElseThrow().getDescription())
                .isEmpty();
    }

    @Test
    void noEngineIsUsedByOneThatItUses() {
        SlicesRuleDefinition.slices()
                .matching("app.ringside.engine.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyOtherProgramsUseTheForwarders() {
        assertThat(USES).filteredOn(use -> isForwarder(use.getTargetClass())).isEmpty();
    }

    @Test
    void noFolderOutgrowsAGlance() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy(
                        (folder, files) -> assertThat(files).as(folder).isLessThanOrEqualTo(MOST_FILES_IN_A_FOLDER));
    }

    @Test
    void onlyTheUiUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("app.ringside.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void viewModelsKnowNoControls() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.controlsfx..")
                .check(CLASSES);
    }

    /** To run an engine is to make one of its working objects, or to ask for work that is slow enough to cancel. */
    @Test
    void onlyAnalysesRunEngines() {
        assertThat(callsFrom("report", "ui", "cli"))
                .filteredOn(call -> layerOf(call.getTargetOwner()).equals("engine"))
                .filteredOn(call -> (call instanceof JavaConstructorCall
                                && !call.getTargetOwner().isRecord())
                        || call.getTarget().getRawParameterTypes().stream()
                                .anyMatch(type -> type.isEquivalentTo(Progress.class)))
                .isEmpty();
    }

    /** A feature is whatever has an analysis. Its code has the result, so it has no need of the cells that show it. */
    @Test
    void noFeatureReadsAValueBackFromItsPresentation() {
        Set<String> features = CLASSES.stream()
                .filter(type -> type.isAssignableTo(Analysis.class) && !type.isInterface())
                .map(LayersTest::folderOf)
                .collect(Collectors.toSet());
        assertThat(features).contains("plan", "schedule");
        assertThat(callsFrom("analysis", "report", "ui"))
                .filteredOn(call -> layerOf(call.getOriginOwner()).equals("analysis")
                        || features.contains(folderOf(call.getOriginOwner()))
                        || folderOf(call.getOriginOwner()).equals("brief"))
                .filteredOn(call -> !(call instanceof JavaConstructorCall)
                        && Stream.of(Table.Column.class, Section.Figure.class, XyChart.Series.class)
                                .anyMatch(call.getTargetOwner()::isEquivalentTo))
                .isEmpty();
    }

    @Test
    void chartsAreDefinedOnlyInReports() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "app.ringside.report..",
                        "app.ringside.ui.internal.charts..",
                        "app.ringside.ui.internal.export..",
                        "app.ringside.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jfree..")
                .check(CLASSES);
    }
}
