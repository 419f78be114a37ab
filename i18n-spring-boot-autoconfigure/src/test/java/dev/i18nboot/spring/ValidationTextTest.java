package dev.i18nboot.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.CatalogListener;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.model.Label;
import dev.i18nboot.model.ModelRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Messages and rules of ordinary beans: text stays text, and nothing is skipped. */
class ValidationTextTest {

    @Retention(RetentionPolicy.RUNTIME)
    @jakarta.validation.Constraint(validatedBy = Refusal.class)
    @interface Refused {
        String message() default "{who} is refused";

        Class<?>[] groups() default {};

        Class<? extends jakarta.validation.Payload>[] payload() default {};
    }

    public static class Refusal implements jakarta.validation.ConstraintValidator<Refused, String> {
        @Override
        public boolean isValid(String value, jakarta.validation.ConstraintValidatorContext context) {
            context.unwrap(org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext.class)
                    .addMessageParameter("who", String.valueOf(value).replace("-", ""));
            return value == null;
        }
    }

    record Texts(
            @jakarta.validation.constraints.Pattern(regexp = "\\w*", message = "{bad}")
            String whole,

            @jakarta.validation.constraints.Pattern(regexp = "\\w*", message = "{name}: {bad} ({bundled})")
            String mixed,

            @jakarta.validation.constraints.Pattern(regexp = "\\w*", message = "{0}: {bad}")
            String springs,

            @Size(max = 1, message = "{name}: ${validatedValue}")
            String evaluated,

            @Size(max = 1, message = "${validatedValue} is long")
            String bare,

            @Size(max = 1, message = "{0}: ${validatedValue}")
            List<String> listed,

            @Size(max = 1, message = "{0}: ${validatedValue} {name}")
            String quoting,

            @Refused String who,
            @Size(max = 1, message = "at most {max}") String reserved,
            @Size(max = 1, message = "{numbered}") String counted,
            @Size(max = 1, message = "{typo}") String broken,
            @Size(max = 1, message = "{old}") String unmoved,
            @Size(max = 1, message = "{mistyped}") String wrongType,
            @Size(max = 1, message = "Counted over 1") String literal,
            @Size(max = 1, message = "{old}!") String among,
            @Size(max = 1, message = "{chosen}!") String chosen) {}

    @lombok.Data
    public static class Member {
        @Label("Nickname")
        @Size(min = 2)
        private String name;

        @org.hibernate.validator.constraints.Length(min = 2)
        private String code;

        private Integer age;
    }

    @lombok.Data
    public static class Team {
        private List<@Valid Member> members = new ArrayList<>();
        private Member unchecked;
    }

    static class Rules {
        @Bean
        ModelRules<Member> memberRules() {
            return ModelRules.of(Member.class)
                    .check(rule -> rule.addError("{attribute} {validatedValue} is too young"), "age")
                    .when(member -> member.getAge() < 12);
        }
    }

    @RestController
    @Import(Rules.class)
    static class Pages {
        @Autowired
        MessageSource messages;

        private String show(List<? extends MessageSourceResolvable> errors, Locale locale) {
            return errors.stream()
                    .map(error -> (error instanceof FieldError field ? field.getField() + "=" : "")
                            + messages.getMessage(error, locale))
                    .sorted()
                    .collect(Collectors.joining("|"));
        }

        @GetMapping("/texts")
        String texts(@Valid @ModelAttribute Texts texts, BindingResult result, Locale locale) {
            return show(result.getAllErrors(), locale);
        }

        @GetMapping("/renamed")
        String renamed(@Valid @ModelAttribute("renamed") Texts texts, BindingResult result, Locale locale) {
            return show(result.getAllErrors(), locale);
        }

        @GetMapping("/member")
        String member(@Valid @ModelAttribute Member member, BindingResult result, Locale locale) {
            return show(result.getAllErrors(), locale);
        }

        @GetMapping("/unvalidated")
        String unvalidated(@ModelAttribute Member member, BindingResult result, Locale locale) {
            return show(result.getAllErrors(), locale);
        }

        @GetMapping("/method")
        String method(
                @Valid @ModelAttribute Member member,
                BindingResult result,
                @RequestParam @Min(1) int page,
                Locale locale) {
            return show(result.getAllErrors(), locale);
        }

        @GetMapping("/team")
        String team(@Valid @ModelAttribute Team team, BindingResult result, Locale locale) {
            return show(result.getAllErrors(), locale);
        }

        @PostMapping("/list")
        String list(@RequestBody List<@Valid Member> members, BindingResult result, Locale locale) {
            return show(result.getAllErrors(), locale);
        }
    }

    @TempDir
    static Path folder;

    private static Site site;

    private static TestApplication app() {
        return new TestApplication(folder)
                .file("messages.properties", "bundled=from {name}")
                .file("messages_de.properties", "typo=bis {max}\nold=deutsch\nmistyped=gut\nnumbered=")
                .file("messages/en/app.json", """
                        {"bad": "{validatedValue} isn''t valid", "name": "Name", "max": "never", "numbered": "{0} over {1}", "old": "English",
                        "chosen": "{attribute, select, Chosen{the {attribute}} other{none}}"}""")
                .file(
                        "messages/de/app.json",
                        "{\"name\": \"{name}\", \"counted\": \"Zahl\", \"literal\": \"nie\", \"renamed.counted\": \"Anzahl\", \"typo\": \"{open\", \"mistyped\": \"{0, plural, other{#}}\"}")
                .file("messages/it/app.json", "{\"name\": \"Nome $'{'2+2'}' \\\\ '{'0'}'\"}")
                .file("messages/sv/app.json", "{\"Nickname\": \"Smeknamn\"}");
    }

    @BeforeAll
    static void start() {
        site = app().serve(Pages.class);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{0}{0,number}", "it's {0}", "${2+2} {name}", "\\{ {{0} '{'"})
    void whatAVisitorTypedStaysText(String typed) {
        String value = URLEncoder.encode(typed, UTF_8);
        assertThat(site.get("/texts?whole=" + value + "&mixed=" + value + "&springs=" + value)
                        .body())
                .isEqualTo("mixed=Name: @ isn't valid (from Name)|springs=springs: @ isn't valid|whole=@ isn't valid"
                        .replace("@", typed));
    }

    @Test
    void whatAnExpressionShowsOfItStaysTextToo() {
        String typed = "it's {0}{0,number}";
        String value = URLEncoder.encode(typed, UTF_8);
        assertThat(site.get("/texts?evaluated=" + value + "&bare=" + value).body())
                .isEqualTo("bare=@ is long|evaluated=Name: @".replace("@", typed));
    }

    @Test
    void soDoTheItemsOfAListAndAValidatorsParameters() {
        assertThat(site.get("/texts?listed=%7B0,number%7D&listed=b&who=-%7B0%7D%7B0,number%7D")
                        .body())
                .isEqualTo("listed=listed: [{0,number}, b]|who={0}{0,number} is refused");
        assertThat(site.get("/texts?listed=a&listed=b").body()).isEqualTo("listed=listed: [a, b]");
        assertThat(site.get("/texts?quoting=o'neil&lang=de").body()).isEqualTo("quoting=quoting: o'neil {name}");
    }

    @Test
    void aNestedClassWithLabelsGetsTheBuiltInConversionError() {
        assertThat(site.get("/team?unchecked.age=x").body()).isEqualTo("unchecked.age=Age must be a whole number.");
    }

    @Test
    void whatATranslatorWroteStaysText() {
        assertThat(site.get("/texts?mixed=-&lang=de").body()).startsWith("mixed={name}: - isn't valid");
        assertThat(site.get("/texts?mixed=-&lang=it").body()).startsWith("mixed=Nome ${2+2} \\ {0}: - isn't valid");
    }

    @Test
    void aConstraintsAttributesKeepTheirNamesAndSpringsNumbers() {
        assertThat(site.get("/texts?reserved=ab&counted=ab").body())
                .isEqualTo("counted=counted over 1|reserved=at most 1");
        assertThat(site.get("/texts?counted=ab&lang=de").body()).isEqualTo("counted=Zahl over 1");
        assertThat(site.get("/renamed?counted=ab&lang=de").body()).isEqualTo("counted=Anzahl over 1");
        assertThat(site.get("/texts?counted=ab&literal=ab&lang=de").body())
                .isEqualTo("counted=Zahl over 1|literal=Counted over 1");
    }

    @Test
    void aBundleComesAfterABrokenTranslationAndBeforeTheSourceText() {
        assertThat(site.get("/texts?broken=ab&unmoved=ab&lang=de").body()).isEqualTo("broken=bis 1|unmoved=deutsch");
        assertThat(site.get("/texts?unmoved=ab&lang=it").body()).isEqualTo("unmoved=English");
        assertThat(site.get("/texts?wrongType=ab&lang=de").body()).isEqualTo("wrongType=gut");
    }

    @Test
    void aBundlesTextThatSpringCannotFormatGivesWayToTheSourceText() {
        try (Site strict = app().file("messages_fr.properties", "old=au plus {max}")
                .serve(Pages.class, "spring.messages.always-use-message-format=true")) {
            assertThat(strict.get("/texts?unmoved=ab&lang=fr").body()).isEqualTo("unmoved=English");
            assertThat(strict.get("/texts?among=ab&chosen=ab&lang=fr").body())
                    .isEqualTo("among=English!|chosen=the Chosen!");
        }
    }

    record Plain(
            @Size(max = 1) String standard,
            @Size(max = 1, message = "{bundled}") String bundled) {}

    @Test
    void aLabelThatNoMessageShowsIsNotReportedAsMissing() {
        List<String> missed = new ArrayList<>();
        try (Site own = app().serve(Pages.class)) {
            own.context().getBean(Catalogs.class).addListener(new CatalogListener() {
                @Override
                public void missed(String category, String id, Locale locale) {
                    missed.add(id);
                }
            });
            LocaleContextHolder.setLocale(Locale.GERMAN);
            assertThat(own.context()
                            .getBean(jakarta.validation.Validator.class)
                            .validateValue(Plain.class, "standard", "ab"))
                    .hasSize(1);
            assertThat(own.context()
                            .getBean(jakarta.validation.Validator.class)
                            .validateValue(Plain.class, "bundled", "ab"))
                    .extracting(jakarta.validation.ConstraintViolation::getMessage)
                    .containsExactly("from {name}");
            assertThat(missed).as("the message, which only the base bundle has").containsExactly("bundled");
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
    }

    static class Mocked {
        @Bean
        TranslatorInterface translator() {
            return org.mockito.Mockito.mock(TranslatorInterface.class);
        }
    }

    @Test
    void aMockedTranslatorLeavesTheProvidersMessages() {
        try (Site own = app().serve(Mocked.class)) {
            LocaleContextHolder.setLocale(Locale.GERMAN);
            assertThat(own.context().getBean(jakarta.validation.Validator.class).validate(new Plain("ab", "ab")))
                    .extracting(jakarta.validation.ConstraintViolation::getMessage)
                    .containsExactlyInAnyOrder("Größe muss zwischen 0 und 1 sein", "from {name}");
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
    }

    @Test
    void aLanguageThatNobodyHasGetsEnglishAndNotTheJvms() {
        assertThat(site.get("/member?name=a&code=a&age=x&lang=sv").body())
                .isEqualTo(
                        "age=Age must be a whole number.|code=length must be between 2 and 2147483647|name=Smeknamn must have at least 2 characters.");
    }

    @Test
    void rulesRunWhereverValidLeadsInAController() {
        String young = "age=Age 5 is too young";
        assertThat(site.get("/member?age=5").body()).isEqualTo(young);
        assertThat(site.get("/unvalidated?age=5").body()).isEmpty();
        assertThat(site.get("/method?age=5&name=a&page=1").body())
                .isEqualTo(young + "|name=Nickname must have at least 2 characters.");
        assertThat(site.get("/team?members%5B0%5D.age=5&members%5B0%5D.name=a&unchecked.age=5")
                        .body())
                .isEqualTo("members[0]." + young + "|members[0].name=Nickname must have at least 2 characters.");
        assertThat(site.send("POST", "/list", "[{\"age\": 20}, {\"age\": 5}]", "Content-Type", "application/json")
                        .body())
                .isEqualTo("[1]." + young);
    }

    @RestController
    @Import(Rules.class)
    static class Reactive {
        @GetMapping("/member")
        String member(@Valid @ModelAttribute Member member, BindingResult result) {
            return result.getAllErrors().get(0).getDefaultMessage();
        }

        @org.springframework.web.bind.annotation.InitBinder("own")
        void replaceTheValidators(org.springframework.web.bind.WebDataBinder binder) {
            binder.setValidator(
                    org.springframework.validation.Validator.forInstanceOf(Member.class, (member, errors) -> {}));
        }

        @GetMapping("/own")
        void own(@Valid @ModelAttribute("own") Member member) {}

        @PostMapping("/list")
        String list(@RequestBody List<@Valid Member> members) {
            return "accepted";
        }

        @PostMapping("/mono")
        reactor.core.publisher.Mono<String> mono(@Valid @RequestBody reactor.core.publisher.Mono<Member> member) {
            return member.thenReturn("accepted");
        }

        @org.springframework.web.bind.annotation.ExceptionHandler
        String refused(org.springframework.web.bind.support.WebExchangeBindException invalid) {
            return invalid.getFieldError().getField() + "="
                    + invalid.getFieldError().getDefaultMessage();
        }
    }

    @Test
    void rulesRunInWebFluxToo() {
        try (Site reactive = app().serve(Reactive.class, "spring.main.web-application-type=reactive")) {
            assertThat(reactive.get("/member?age=5").body()).isEqualTo("Age 5 is too young");
            assertThat(reactive.get("/member?age=x&lang=de").body()).isEqualTo("Age muss eine ganze Zahl sein.");
            String young = "age=Age 5 is too young";
            String[] json = {"Content-Type", "application/json"};
            assertThat(reactive.get("/own?age=5").body()).isEqualTo(young);
            assertThat(reactive.send("POST", "/mono", "{\"age\": 5}", json).body())
                    .isEqualTo(young);
            assertThat(reactive.send("POST", "/list", "[{\"age\": 5}]", json).body())
                    .isEqualTo("[0]." + young);
            assertThat(reactive.send("POST", "/list", "[{\"age\": 20}]", json).body())
                    .isEqualTo("accepted");
        }
    }
}
