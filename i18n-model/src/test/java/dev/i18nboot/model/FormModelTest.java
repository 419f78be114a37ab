package dev.i18nboot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.i18nboot.CategorySource;
import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.core.InMemoryMessages;
import dev.i18nboot.core.TranslatorBuilder;
import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.model.internal.FormTexts;
import dev.i18nboot.model.internal.ProviderTexts;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.format.support.DefaultFormattingConversionService;

class FormModelTest {

    interface Business {}

    @Scenario(
            name = "signup",
            attributes = {"username", "password", "age", "!rank"})
    @Scenario(
            name = "update",
            attributes = {"firstName", "vatID", "age"})
    public static class User {
        @Size(min = 4, max = 32)
        String username;

        @Label("forms::Your password")
        @NotBlank
        String password;

        @NotNull
        String firstName;

        @NotBlank(groups = Business.class)
        public String vatID;

        @Min(1)
        int rank;

        private int age;

        public int getAge() {
            return age;
        }

        public void setAge(int age) {
            this.age = Math.abs(age);
        }
    }

    @KeepDefaultScenario
    @Scenario(name = "update", attributes = "rank")
    static class Admin extends User {}

    @Attributes({"orderNumber", "note"})
    record Order(
            String note,
            @Min(value = 5, message = "{too.low}") long orderNumber,
            String hidden) {}

    @Scenario(name = "x", attributes = "nmae")
    static class Misspelt {
        String name;
    }

    private final MessageStoreInterface catalogs = InMemoryMessages.create();
    private Locale locale = Locale.US;

    private Models models(ModelRules<?>... rules) {
        return models(Validation.buildDefaultValidatorFactory(), rules);
    }

    private Models models(ValidatorFactory factory, ModelRules<?>... rules) {
        TranslatorInterface translator = new TranslatorBuilder()
                .addCategorySource(CategorySource.of("*", catalogs))
                .addLibrarySource(FormTexts.builtIn())
                .currentLocale(() -> locale)
                .build();

        return new DefaultModels(
                new FormTexts(
                        translator,
                        CodeLookups.catalogsOf(translator),
                        new ProviderTexts((key, language) -> false),
                        () -> null),
                () -> factory,
                DefaultFormattingConversionService::new,
                () -> List.of(rules));
    }

    @Test
    void massAssignmentSetsSafeAttributesOnly() {
        FormModel<User> form = models().of(new User(), "signup");
        form.setAttributes(Map.of(
                "username",
                new String[] {"anna"},
                "age",
                "-7",
                "rank",
                9,
                "Rank",
                9,
                "!rank",
                9,
                "firstName",
                "x",
                "scenario",
                "update",
                "class.name",
                "x"));
        assertThat(form.getAttributes())
                .hasToString("{username=anna, password=null, firstName=null, vatID=null, rank=0, age=7}");
        form.setAttribute("rank", "3");
        assertThat(form.getAttribute("rank")).isEqualTo(3);
    }

    @Test
    void onlyActiveAttributesAreValidatedAndTheScenarioCanBeSwitched() {
        FormModel<User> form = models().of(new User(), "signup");
        form.setAttributes(Map.of("username", "abc", "age", "old"));
        assertThat(form.validate()).isFalse();
        assertThat(form.getFirstErrors())
                .containsExactly(
                        entry("age", "Age must be a whole number."),
                        entry("username", "Username must have 4 to 32 characters."),
                        entry("password", "Your password cannot be blank."),
                        entry("rank", "Rank must be at least 1."));
        form.setScenario("update");
        form.setAttributes(Map.of("age", "1"));
        form.validate();
        assertThat(form.getErrors()).containsExactly(entry("firstName", List.of("First Name is required.")));
        assertThat(form.hasErrors("username")).isFalse();
    }

    @Test
    void scenariosAreInheritedAndTheDefaultIsDerivedOnlyWhereItIsWanted() {
        assertThat(models().of(new Admin(), "signup").safeAttributes()).containsExactly("username", "password", "age");
        assertThat(models().of(new Admin(), "update").safeAttributes()).containsExactly("rank");
        assertThat(models().of(new Admin()).safeAttributes())
                .containsExactly("username", "password", "firstName", "vatID", "rank");
        assertThat(models().of(new User()).safeAttributes()).isEmpty();
        assertThatThrownBy(models().of(new User())::validate)
                .hasMessageContainingAll("no scenario \"default\"", "signup");
    }

    interface Coded {
        String getCode();
    }

    @Test
    void unknownNamesAreClearErrors() {
        assertThatThrownBy(() -> models().of(new User(), "sigup"))
                .hasMessageContainingAll("no scenario \"sigup\"", "[signup, update]");
        assertThatThrownBy(() -> models().of(new Misspelt()))
                .hasMessageContainingAll("no attribute \"nmae\"", "[name]");
        assertThatThrownBy(() -> models(ModelRules.of(User.class)
                                .check(rule -> {}, "age")
                                .on("x"))
                        .of(new User(), "signup"))
                .hasMessageContaining("no scenario \"x\"");
        assertThatThrownBy(() ->
                        models(ModelRules.of(User.class).check(rule -> {}, "x")).of(new User(), "signup"))
                .hasMessageContaining("no attribute \"x\"");
        assertThatThrownBy(() -> models(ModelRules.of(Coded.class).check(rule -> {}, "code"))
                        .of(new User(), "signup"))
                .hasMessageContainingAll("no attribute \"code\"", "A getter or setter alone");
    }

    @Test
    void aRecordIsRebuiltAndItsOwnMessageGetsIcu() {
        locale = Locale.GERMAN;
        catalogs.write(
                "app",
                locale,
                Map.of(
                        "Order Number",
                        "Bestellnummer",
                        "too.low",
                        "{attribute}: {value, plural, other{# Stück}}, nicht {validatedValue}"));
        FormModel<Order> form = models().of(new Order("n", 0, "h"));
        form.setAttributes(Map.of("orderNumber", "2", "note", "has no rule"));
        form.validate();
        assertThat(form.getModel()).isEqualTo(new Order("n", 2, "h"));
        assertThat(form.attributes()).containsExactly("orderNumber", "note");
        assertThat(form.getFirstError("orderNumber")).isEqualTo("Bestellnummer: 5 Stück, nicht 2");
    }

    @Test
    void aRuleRunsWhenItsAttributeAndItselfAreActive() {
        Models models = models(ModelRules.of(User.class)
                .check(rule -> rule.addError("{attribute} {validatedValue} {x}"), "username", "password", "firstName")
                .parameters(Map.of("x", "taken"))
                .check(rule -> rule.addError("age", "empty {y}", Map.of("y", rule.attribute())), "password", "vatID")
                .skipOnEmpty(false)
                .on("signup")
                .group(Business.class, "vatID")
                .when(user -> user.getAge() > 17));
        User user = new User();
        user.username = "o'k{0} ${2+2}";
        user.firstName = "";
        FormModel<User> form = models.of(user, "signup");
        form.validate();
        assertThat(form.getErrors())
                .containsEntry("username", List.of("Username o'k{0} ${2+2} taken"))
                .containsEntry("age", List.of("empty password"))
                .doesNotContainKey("firstName");
        form.setScenario("update");
        assertThat(form.validate()).isTrue();
        user.setAge(18);
        form.validate();
        assertThat(form.getErrors()).containsExactly(entry("vatID", List.of("Vat ID cannot be blank.")));
    }

    static class Team {
        @jakarta.validation.Valid
        List<Order> loaded = List.of(new Order("n", 9, ""));

        @jakarta.validation.Valid
        List<Order> lazy = List.of(new Order("n", 9, ""));
    }

    @Test
    void rulesFollowValidOnlyAsFarAsBeanValidationMayGo() {
        jakarta.validation.TraversableResolver persistence = org.mockito.Mockito.mock(
                jakarta.validation.TraversableResolver.class,
                call -> !call.getArgument(1, jakarta.validation.Path.Node.class)
                        .getName()
                        .equals("lazy"));
        ValidatorFactory factory = Validation.byDefaultProvider()
                .configure()
                .traversableResolver(persistence)
                .buildValidatorFactory();
        FormModel<Team> form = models(factory, ModelRules.of(Order.class).check(rule -> rule.addError("no"), "note"))
                .of(new Team());
        form.validate();
        assertThat(form.getErrors()).containsOnlyKeys("loaded[0].note");
    }

    static class AllWrong {
        @Null
        @AssertFalse
        Boolean a = true;

        @AssertTrue
        boolean b;

        @NotNull
        @NotBlank
        @NotEmpty
        String c;

        @Min(5)
        @DecimalMin("5.5")
        @DecimalMin(value = "1", inclusive = false)
        @Negative
        @NegativeOrZero
        @Max(0)
        @DecimalMax("0.5")
        int d = 1;

        @Positive
        @PositiveOrZero
        @Digits(integer = 1, fraction = 2)
        @DecimalMax(value = "-99", inclusive = false)
        int e = -10;

        @Past
        @PastOrPresent
        LocalDate f = LocalDate.of(9000, 1, 1);

        @Future
        @FutureOrPresent
        LocalDate g = LocalDate.EPOCH;

        @Email
        @Pattern(regexp = "z")
        @Size(min = 21)
        @Size(max = 1)
        @Size(min = 3, max = 3)
        String h = "xx";

        @Size(min = 2, max = 5)
        List<String> i = List.of();

        @NotNull
        LocalDate j;
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "ru", "pl", "ja", "ar", "fr", "es", "pt", "it", "uk", "tr", "zh"})
    void everyStandardConstraintHasAMessageWithTheLabel(String language) {
        locale = Locale.forLanguageTag(language);
        "ABCDEFGHIJ".chars().forEach(name -> catalogs.write("app", locale, Map.of(Character.toString(name), "LABEL")));
        FormModel<AllWrong> form = models().of(new AllWrong());
        form.setAttribute("j", "never");
        form.validate();
        assertThat(form.getErrors().values().stream().flatMap(List::stream))
                .hasSize(28)
                .allSatisfy(message -> {
                    assertThat(message).contains("LABEL").doesNotContain("{", "#");
                    assertThat(language.equals("en") || !message.contains(" must "))
                            .isTrue();
                });
    }

    @Test
    void anApplicationOverridesOneMessageAndOtherLanguagesGetTheProvidersOwn() {
        catalogs.write("validation", Locale.ENGLISH, Map.of("NotNull", "{attribute}?"));
        FormModel<User> form = models().of(new User(), "update");
        form.validate();
        assertThat(form.getFirstError("firstName")).isEqualTo("First Name?");
        locale = Locale.forLanguageTag("nl");
        form.validate();
        assertThat(form.getFirstError("firstName")).isEqualTo("mag niet null zijn");
        locale = Locale.forLanguageTag("sv"); // which the provider would answer in the JVM's language
        form.validate();
        assertThat(form.getFirstError("firstName")).isEqualTo("First Name?");
    }
}
