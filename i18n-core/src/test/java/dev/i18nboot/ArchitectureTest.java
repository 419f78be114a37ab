package dev.i18nboot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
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
            .importPackages("dev.i18nboot");

    @Test
    void packagesDependOneWayAndNotOnSpring() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(CLASSES);
    }

    @Test
    void thePublicTypesAreTheseAndNoOthers() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().contains(".internal")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "TranslatorInterface",
                        "DomainTranslator",
                        "MessageReaderInterface",
                        "MessageWriterInterface",
                        "MessageStoreInterface",
                        "MessageFormatterInterface",
                        "MissingTranslationHandler",
                        "CategorySource",
                        "CatalogException",
                        "TranslatorBuilder",
                        "MessageFiles",
                        "InMemoryMessages",
                        "Formatters",
                        "Gettext",
                        "LocaleFormatter",
                        "MessageTables",
                        "Creation",
                        "TranslatorDefaults",
                        "TextCheck",
                        "Catalogs",
                        "Coverage",
                        "StoreStatus",
                        "SourceStatus",
                        "Catalog",
                        "Builder",
                        "Message",
                        "CatalogStore",
                        "StoreContext",
                        "CatalogFormat",
                        "Writable",
                        "CatalogListener",
                        "Finding",
                        "Severity",
                        "Explanation",
                        "Attempt",
                        "Step",
                        "Result");
    }
}
