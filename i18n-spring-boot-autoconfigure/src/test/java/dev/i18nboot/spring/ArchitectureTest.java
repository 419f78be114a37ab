package dev.i18nboot.spring;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.ReflectionUtils;

class ArchitectureTest {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.i18nboot.spring");

    @Test
    void packagesDependOneWay() {
        slices().matching("dev.i18nboot.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** CI also runs this on Boot 3.5, against the classes that were built on Boot 4. */
    @Test
    void everyCallIntoSpringAndThymeleafLinks() {
        assertThat(new ClassFileImporter()
                                .withImportOption(new ImportOption.DoNotIncludeTests())
                                .importPackages("dev.i18nboot.spring", "dev.i18nboot.model")
                                .stream()
                                .flatMap(type -> type.getAccessesFromSelf().stream())
                                .filter(access -> access.getTargetOwner()
                                        .getName()
                                        .matches("org\\.(springframework|thymeleaf|hibernate)\\..*"))
                                .filter(access -> !links(access.getTarget()))
                                .map(access -> access.getDescription()))
                .isEmpty();
    }

    private static boolean links(AccessTarget target) {
        Class<?> owner = target.getOwner().reflect();
        if (!(target instanceof AccessTarget.CodeUnitAccessTarget call)) {
            return ReflectionUtils.findField(owner, target.getName()) != null;
        }
        Class<?>[] parameters =
                call.getRawParameterTypes().stream().map(JavaClass::reflect).toArray(Class<?>[]::new);
        return Stream.of(
                        owner.getDeclaredConstructors(),
                        owner.getMethods(),
                        ReflectionUtils.getAllDeclaredMethods(owner),
                        Object.class.getMethods())
                .<Executable>flatMap(Stream::of)
                .anyMatch(member -> Arrays.equals(member.getParameterTypes(), parameters)
                        && (member instanceof Method method
                                ? method.getName().equals(call.getName())
                                        && method.getReturnType()
                                                .getName()
                                                .equals(call.getRawReturnType().getName())
                                : call.getName().equals("<init>")));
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
                        "TemplateMessages",
                        "TenantResolver",
                        "CatalogsReloadedEvent",
                        "I18nAutoConfiguration");
    }
}
