package app.ringside;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.ringside");

    @Test
    void dataFlowsOneWay() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("work")
                .definedBy("app.ringside.work..")
                .layer("data")
                .definedBy("app.ringside.data..")
                .layer("importing")
                .definedBy("app.ringside.importing..")
                .layer("engine")
                .definedBy("app.ringside.engine..")
                .layer("report")
                .definedBy("app.ringside.report..")
                .layer("analysis")
                .definedBy("app.ringside.analysis..")
                .layer("project")
                .definedBy("app.ringside.project..")
                .layer("cli")
                .definedBy("app.ringside.cli..")
                .layer("ui")
                .definedBy("app.ringside.ui..")
                .whereLayer("work")
                .mayNotAccessAnyLayer()
                .whereLayer("data")
                .mayOnlyAccessLayers("work")
                .whereLayer("importing")
                .mayOnlyAccessLayers("work", "data")
                .whereLayer("engine")
                .mayOnlyAccessLayers("work", "data")
                .whereLayer("report")
                .mayOnlyAccessLayers("work", "data", "engine")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("work", "data", "importing", "engine", "report")
                .whereLayer("project")
                .mayOnlyAccessLayers("work", "data")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("ui")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void enginesAndScreensHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("app.ringside.(*).(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("app.ringside.ui.common.."),
                        JavaClass.Predicates.resideInAPackage("app.ringside.ui.internal.."))
                .check(CLASSES);
    }

    @Test
    void theStagesOfImportingHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("app.ringside.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(JavaClass.Predicates.resideInAPackage("app.ringside.importing..")));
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

    @Test
    void theWindowReachesEnginesOnlyThroughAnalyses() {
        noClasses()
                .that()
                .resideInAPackage("app.ringside.ui..")
                .and()
                .areNotAnnotatedWith(Deprecated.class)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.engine\\..*(Engine|Model|Search|Planner)")
                .check(CLASSES);
    }

    @Test
    void reportsEvaluateNoModel() {
        noClasses()
                .that()
                .resideInAPackage("app.ringside.report..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(\\w+Engine|QedModel|ExactModel|StaffSearch|Planner|Normal|RandomStreams)")
                .check(CLASSES);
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
