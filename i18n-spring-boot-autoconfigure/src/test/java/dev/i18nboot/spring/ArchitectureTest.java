package dev.i18nboot.spring;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.i18nboot.spring");

    @Test
    void packagesDependOneWay() {
        slices().matching("dev.i18nboot.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void thePublicTypesAreTheseAndNoOthers() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().contains(".internal")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "MissingTranslationEvent",
                        "CatalogReloader",
                        "TranslatedTemplates",
                        "CatalogsReloadedEvent",
                        "I18nAutoConfiguration");
    }
}
